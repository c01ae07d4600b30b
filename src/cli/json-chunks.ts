const CHUNK_LENGTH = 1 << 18;

const isList = (value: unknown): value is Iterable<unknown> =>
  typeof value === "object" && value !== null && Symbol.iterator in value;

/** An object as JSON in pieces, with a line for each member of its lists. A million items would not fit one string. */
export function* jsonChunks(result: object): Iterable<string> {
  let chunk = "{";
  let comma = "";
  for (const [key, value] of Object.entries(result) as [string, unknown][]) {
    if (value === undefined) continue;
    chunk += `${comma}\n${JSON.stringify(key)}: `;
    comma = ",";
    if (!isList(value)) {
      chunk += JSON.stringify(value);
      continue;
    }
    let before = "[";
    for (const member of value) {
      chunk += `${before}\n  ${JSON.stringify(member)}`;
      before = ",";
      if (chunk.length < CHUNK_LENGTH) continue;
      yield chunk;
      chunk = "";
    }
    chunk += before === "[" ? "[]" : "\n]";
  }
  yield `${chunk}\n}\n`;
}
