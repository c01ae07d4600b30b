export type Front = "pane" | "command line";

/** Where the reader of a message is, so that its advice names a field or a flag. The library's advice names both. */
export let front: Front | undefined;

export function setFront(where: Front | undefined): void {
  front = where;
}
