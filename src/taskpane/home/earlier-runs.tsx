import { say } from "../../messages";
import { goToSheet, runAgain, storedRuns } from "../../workflows";
import { Button, Link } from "../controls/buttons";
import { List } from "../controls/list";
import { Card } from "../controls/surfaces";
import { useShell } from "../state/shell";
import { useLoaded } from "../state/use-loaded";

export function EarlierRuns() {
  const { attempt, run, visit } = useShell();
  const { value: runs } = useLoaded(storedRuns, [visit]);
  if (!runs?.length) return null;
  const words = say.pane.home;
  return (
    <Card title={words.lastRuns} hint={words.runAgainHelp}>
      <List rows={runs} first={2}>
        {({ id, at, sheet, request }) => (
          <div class="row">
            <div class="tight">
              <Link onClick={() => attempt(() => goToSheet(sheet))}>{sheet}</Link>
              <span class="quiet">{words.ranAt(request.source.sheet, new Date(at))}</span>
            </div>
            <Button
              look="small"
              label={words.runAgainOf(sheet)}
              onClick={() => run((control) => runAgain(id, control))}
            >
              {words.runAgain}
            </Button>
          </div>
        )}
      </List>
    </Card>
  );
}
