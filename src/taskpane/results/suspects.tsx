import { useState } from "preact/hooks";
import { say } from "../../messages";
import { ignorePeriod, type PlanOutcome, runAgain, suspects } from "../../workflows";
import { periodInWords, placeOf } from "../periods";
import { Button } from "../controls/buttons";
import { List } from "../controls/list";
import { Badge, Disclosure } from "../controls/surfaces";
import { ProblemNotice } from "../notes";
import { useShell } from "../state/shell";
import { useLoaded } from "../state/use-loaded";
import type { Kept } from "../state/use-preferences";

/** Spikes and collapses in the history, each one click from the ignore list. */
export function Suspects({ outcome, kept }: { outcome: PlanOutcome; kept: Kept }) {
  const { attempt, run } = useShell();
  const words = say.pane.suspects;
  const { value: found, problem } = useLoaded((signal) => suspects(outcome, { signal }), [outcome.run]);
  const [ignored, setIgnored] = useState<string[]>([]);
  if (problem) return <ProblemNotice problem={problem} />;
  if (!found?.length) return null;

  const ignore = (id: string, label: string, name: string) =>
    attempt(async () => {
      kept.join("ignore", await ignorePeriod(outcome.id, id, label));
      setIgnored((before) => [...before, name]);
    });
  return (
    <Disclosure title={words.title} hint={words.found(found.length)}>
      <p class="quiet">{words.help}</p>
      <List rows={found}>
        {({ item, suspect }) => {
          const { periods } = outcome.run.catalogue;
          const place = placeOf(item, periods, suspect.period);
          const label = periodInWords(periods, place);
          const name = `${item.id}, ${label}`;
          return (
            <div class="row">
              <div class="tight">
                <strong class="clipped">{item.id}</strong>
                <span class="quiet">{words[suspect.kind](label, suspect.demand, suspect.expected)}</span>
              </div>
              {ignored.includes(name) ? (
                <Badge tone="good">{words.ignored}</Badge>
              ) : (
                <Button
                  look="small"
                  label={`${words.ignore}: ${name}`}
                  onClick={() => ignore(item.id, periods.labels[place], name)}
                >
                  {words.ignore}
                </Button>
              )}
            </div>
          );
        }}
      </List>
      {ignored.length > 0 && (
        <Button look="primary" onClick={() => run((control) => runAgain(outcome.id, control))}>
          {words.planAgain(ignored.length)}
        </Button>
      )}
    </Disclosure>
  );
}
