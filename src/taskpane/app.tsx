import { useEffect, useErrorBoundary, useRef, useState } from "preact/hooks";
import { say } from "../messages";
import { type Area, areasOverlap, type Focus, type JoinedKind } from "../workflows";
import { Button } from "./controls/buttons";
import { Layer } from "./controls/layer";
import { Notice, Screen } from "./controls/surfaces";
import { HoldoutScreen } from "./home/holdout-screen";
import { HomeScreen } from "./home/home-screen";
import { QuestionsScreen } from "./home/questions-screen";
import { AlertBar, ProgressScreen } from "./progress";
import { ItemScreen } from "./results/item-screen";
import { OutcomeScreen } from "./results/outcome-screen";
import type { Inputs } from "./state/requests";
import { type Shell, ShellContext, type View } from "./state/shell";
import { useFocus } from "./state/use-focus";
import { usePreferences } from "./state/use-preferences";
import { useTable } from "./state/use-table";
import { useTask } from "./state/use-task";
import { DesignScreen } from "./study/design-screen";
import { StudyScreen } from "./study/study-screen";

/** The home screen, the screens laid over it, and what ties them to the selection in the sheet. */
export function App() {
  const [views, setViews] = useState<View[]>([]);
  const [visit, setVisit] = useState(0);
  const [picking, setPicking] = useState<JoinedKind | null>(null);
  const [selection, setSelection] = useState<Area | null>(null);
  const task = useTask();
  const kept = usePreferences();
  const table = useTable(kept, visit);
  const [broken, mend] = useErrorBoundary();
  const onClickCapture = useSecondClickGuard();

  const revisit = () => setVisit((count) => count + 1);
  const shell: Shell = {
    open: (view) => setViews((before) => [...before.filter(({ name }) => name !== view.name), view]),
    back() {
      task.dismiss();
      setViews((before) => before.slice(0, -1));
      revisit();
    },
    attempt: task.attempt,
    start: task.start,
    run: (job) => task.start(async (control) => setViews([{ name: "outcome", outcome: await job(control) }])),
    visit,
  };

  useEffect(() => {
    window.addEventListener("focus", revisit);
    return () => window.removeEventListener("focus", revisit);
  }, []);

  useFocus(kept.loaded, (focus: Focus) => {
    if (picking) return;
    const isJoined = (area: Area) => Object.values(kept.joined).some((joined) => areasOverlap(joined, area));
    if (focus.kind === "cells") setSelection(isJoined(focus.source) ? null : focus.source);
    if (focus.kind === "results" && focus.item !== null && !task.running) {
      shell.open({ name: "item", runId: focus.run.id, item: focus.item });
    }
  });

  // A table is read only for the home screen, so that following a link from the results costs nothing.
  const atHome = views.length === 0 && !task.running;
  useEffect(() => {
    if (!atHome || !selection) return;
    table.select(selection);
    setSelection(null);
  }, [atHome, selection]);

  if (broken) return <BrokenScreen onStartOver={() => (setViews([]), mend())} />;
  const inputs = { kept, table };
  return (
    <ShellContext.Provider value={shell}>
      <div onClickCapture={onClickCapture}>
        <Layer shown={atHome}>{kept.loaded && <HomeScreen {...inputs} picking={picking} onPick={setPicking} />}</Layer>
        {views.map((view, index) => (
          <Layer key={view.name} shown={index === views.length - 1 && !task.running}>
            <ViewScreen view={view} {...inputs} />
          </Layer>
        ))}
        {task.running && <ProgressScreen {...task.running} onCancel={task.cancel} />}
        {task.alert && <AlertBar alert={task.alert} onDismiss={task.dismiss} />}
      </div>
    </ShellContext.Provider>
  );
}

function ViewScreen({ view, ...inputs }: Inputs & { view: View }) {
  switch (view.name) {
    case "questions":
      return <QuestionsScreen {...inputs} />;
    case "holdout":
      return <HoldoutScreen {...inputs} />;
    case "design":
      return <DesignScreen />;
    case "study":
      return <StudyScreen outcome={view.outcome} />;
    case "outcome":
      return <OutcomeScreen outcome={view.outcome} kept={inputs.kept} />;
    case "item":
      return <ItemScreen key={`${view.runId} ${view.item}`} runId={view.runId} id={view.item} />;
  }
}

function BrokenScreen({ onStartOver }: { onStartOver: () => void }) {
  return (
    <Screen title={say.pane.home.title}>
      <Notice tone="danger">{say.pane.common.broken}</Notice>
      <Button onClick={onStartOver}>{say.pane.common.startOver}</Button>
    </Screen>
  );
}

/** The second half of a double click must not land on what the first half brought up, such as Cancel. */
function useSecondClickGuard() {
  const first = useRef<EventTarget | null>(null);
  return (event: MouseEvent) => {
    if (event.detail < 2) first.current = event.target;
    else if (event.target !== first.current) event.stopPropagation();
  };
}
