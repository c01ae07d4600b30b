import { say } from "../../messages";
import { goToSheet, type Written } from "../../workflows";
import { Button, Link } from "../controls/buttons";
import { Card, Notice } from "../controls/surfaces";
import { useShell } from "../state/shell";

/** Whether the results reached the workbook. It stands at the top, where a failure cannot be missed. */
export function WriteNotice({ written, onWriteAgain }: { written: Written; onWriteAgain: () => unknown }) {
  const words = say.pane.results;
  if (!written.ok) {
    return (
      <Notice tone="danger">
        <strong>{words.notWritten}</strong>
        <p>{written.message}</p>
        <Button onClick={onWriteAgain}>{words.writeAgain}</Button>
      </Notice>
    );
  }
  return written.notes.length === 0 ? null : (
    <Notice tone="info">
      {written.notes.map((note) => (
        <p key={note}>{note}</p>
      ))}
    </Notice>
  );
}

export function SheetLinks({ written }: { written: Written }) {
  const { attempt } = useShell();
  if (!written.ok) return null;
  return (
    <Card title={say.pane.results.sheets}>
      <ul>
        {written.sheets.map((sheet) => (
          <li key={sheet}>
            <Link icon="table" onClick={() => attempt(() => goToSheet(sheet))}>
              {sheet}
            </Link>
          </li>
        ))}
      </ul>
    </Card>
  );
}
