import { say } from "../../messages";
import { type Area, insertSample } from "../../workflows";
import { Button } from "../controls/buttons";
import { Card, Table } from "../controls/surfaces";
import { useShell } from "../state/shell";

/** Shows what a table looks like to someone who has selected none. */
export function EmptyCard({ onInserted }: { onInserted: (source: Area) => void }) {
  const { start } = useShell();
  const words = say.pane.empty;
  const [head, ...rows] = words.example;
  return (
    <Card title={words.title} hint={words.hint}>
      <div class="example">
        <Table head={head} rows={rows.map((cells) => ({ cells }))} />
      </div>
      <p class="quiet">{words.others}</p>
      <Button look="primary" onClick={() => start(async () => onInserted(await insertSample()))}>
        {words.insertSample}
      </Button>
    </Card>
  );
}
