import type { ComponentChildren } from "preact";
import { useMemo } from "preact/hooks";
import { say } from "../../messages";
import { livesOnOpeningStock, optimizeSummary, periodName, ruleSentence } from "../../reports";
import type { OptimizeOutcome } from "../../workflows";
import { Bars } from "../charts/bars";
import { fillFor } from "../charts/colours";
import { Card, Figures, Notice } from "../controls/surfaces";
import { ItemList } from "./item-list";

export function OptimizeResults({
  outcome: { id, run },
  caveats,
}: {
  outcome: OptimizeOutcome;
  caveats: ComponentChildren;
}) {
  const words = say.pane.optimize;
  const { items, totalCost, wins, sentences } = useMemo(() => optimizeSummary(run), [run]);
  const byCost = useMemo(() => [...run.results].sort((a, b) => b.result.best.cost - a.result.best.cost), [run]);
  const period = periodName(run.catalogue.periods);
  // The first sentence is the total, which the figures give.
  const remarks = sentences.slice(1);
  return (
    <>
      <Figures
        figures={[
          { label: words.totalCost(period), value: say.money(totalCost) },
          { label: words.items(items), value: say.number(items) },
        ]}
      />
      <Notice tone="info">
        {[say.reports.optimize.hindsight, ...remarks].map((sentence) => (
          <p key={sentence}>{sentence}</p>
        ))}
      </Notice>
      {caveats}
      {run.policy === null && (
        <Card title={words.wins} hint={words.winsHint}>
          <Bars
            bars={wins.map(({ label, policies, items: won }) => ({
              label,
              value: won,
              text: say.number(won),
              colour: fillFor(policies),
            }))}
          />
        </Card>
      )}
      <Card title={words.costliest} hint={words.costliestHint(period)}>
        <ItemList runId={id} rows={byCost} amount={({ result }) => say.money(result.best.cost)}>
          {({ item, result: { best } }) => (
            <span class="quiet">
              {livesOnOpeningStock(best) ? say.reports.optimize.livesOnOpeningStock : ruleSentence(best, item.terms)}
            </span>
          )}
        </ItemList>
      </Card>
    </>
  );
}
