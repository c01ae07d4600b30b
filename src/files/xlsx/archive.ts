import { Inflate, strFromU8 } from "fflate";
import { say } from "../../messages";
import { InputError } from "../../messages/input-error";
import { pacer } from "../../pacing";
import { MOST_UNPACKED_GB } from "./limits";

interface Entry {
  packed: Uint8Array;
  deflated: boolean;
  size: number;
  checksum: number;
}

/** The parts of a zip file, unpacked only as they are read. */
export interface Archive {
  has(path: string): boolean;
  pieces(path: string): AsyncIterable<string>;
  /** A small part, whole. Empty if there is none. */
  text(path: string | undefined): Promise<string>;
}

const MB = 2 ** 20;
/** Deflate expands by 1,032 at most, so a step never gives more than 17 MB. */
const STEP = 16_384;
const LARGEST_SMALL_PART = 64 * MB;
/** Sheets pack about 5 to 30 times. A large part that packs far better is padding, whatever size it declares. */
const PADDING = { size: 100 * MB, ratio: 200 };

export const damaged = () => new InputError(say.files.damaged);

export function openArchive(bytes: Uint8Array): Archive {
  if (bytes[0] === 0xd0 && bytes[1] === 0xcf) throw new InputError(say.files.oldOrLocked);
  if (bytes[0] !== 0x50 || bytes[1] !== 0x4b) throw new InputError(say.files.notWorkbook);
  const entries = directory(bytes);
  checkSizes([...entries.values()]);
  const pieces = (path: string) => {
    const entry = entries.get(path.toLowerCase());
    if (!entry) throw damaged();
    return decode(unpack(entry));
  };
  return {
    has: (path) => entries.has(path.toLowerCase()),
    pieces,
    async text(path) {
      const entry = entries.get(path?.toLowerCase() ?? "");
      if (!entry) return "";
      if (entry.size > LARGEST_SMALL_PART) throw damaged();
      let text = "";
      for await (const piece of decode(unpack(entry))) text += piece;
      return text;
    },
  };
}

function checkSizes(entries: Entry[]): void {
  const total = entries.reduce((sum, { size }) => sum + size, 0);
  const packed = entries.reduce((sum, entry) => sum + entry.packed.length, 0);
  if (total > MOST_UNPACKED_GB * 1024 * MB) throw new InputError(say.files.tooLarge(MOST_UNPACKED_GB));
  if (total > PADDING.size && total > PADDING.ratio * packed) throw new InputError(say.files.padded(MOST_UNPACKED_GB));
}

function directory(bytes: Uint8Array): Map<string, Entry> {
  try {
    return new Map(listEntries(bytes));
  } catch (error) {
    // An offset that points outside the file.
    throw error instanceof InputError ? error : damaged();
  }
}

/** The central directory, as sections 4.3.12 to 4.3.16 of the zip specification lay it out. */
function* listEntries(bytes: Uint8Array): Generator<[string, Entry]> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const short = (at: number) => view.getUint16(at, true);
  const word = (at: number) => view.getUint32(at, true);
  const long = (at: number) => word(at) + word(at + 4) * 2 ** 32;

  let end = bytes.length - 22;
  while (word(end) !== 0x06054b50) end--;
  const isZip64 = end >= 20 && word(end - 20) === 0x07064b50;
  let at = isZip64 ? long(long(end - 12) + 48) : word(end + 16);

  while (word(at) === 0x02014b50) {
    const extras = at + 46 + short(at + 28);
    const extrasEnd = extras + short(at + 30);
    let wide = extras;
    while (wide < extrasEnd && short(wide) !== 1) wide += 4 + short(wide + 2);
    wide -= 4;
    const [size, length, header] = [24, 20, 42].map((field) =>
      word(at + field) === 0xffffffff ? long((wide += 8)) : word(at + field),
    );
    if (short(at + 8) & 1) throw new InputError(say.files.oldOrLocked);
    const start = header + 30 + short(header + 26) + short(header + 28);
    const path = strFromU8(bytes.subarray(at + 46, extras)).replaceAll("\\", "/");
    const packed = bytes.subarray(start, start + length);
    yield [path.toLowerCase(), { packed, size, deflated: short(at + 10) !== 0, checksum: word(at + 16) }];
    at = extrasEnd + short(at + 32);
  }
}

/** Stops as soon as the part outgrows its declared size, so that a false size gains nothing. */
function* unpack({ packed, deflated, size, checksum }: Entry): Generator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const inflater = new Inflate((piece) => ready.push(piece));
  let seen = 0;
  let sum = 0;
  for (let at = 0; at < packed.length; at += STEP) {
    const step = packed.subarray(at, at + STEP);
    try {
      if (deflated) inflater.push(step, at + STEP >= packed.length);
      else ready.push(step);
    } catch {
      throw damaged();
    }
    for (const piece of ready.splice(0)) {
      if ((seen += piece.length) > size) throw new InputError(say.files.padded(MOST_UNPACKED_GB));
      sum = crc32(piece, sum);
      // Checked before the last piece is handed on, so that a small damaged part yields nothing.
      if (seen === size && sum !== checksum) throw damaged();
      for (let from = 0; from < piece.length; from += MB / 4) yield piece.subarray(from, from + MB / 4);
    }
  }
  if (seen < size) throw damaged();
}

async function* decode(pieces: Iterable<Uint8Array>): AsyncGenerator<string> {
  const pace = pacer();
  let decoder: TextDecoder | undefined;
  for (const piece of pieces) {
    decoder ??= new TextDecoder(piece[0] === 0xff ? "utf-16le" : piece[0] === 0xfe ? "utf-16be" : "utf-8");
    yield decoder.decode(piece, { stream: true });
    if (pace.due()) await pace.rest();
  }
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, value) => {
  for (let bit = 0; bit < 8; bit++) value = value & 1 ? 0xedb88320 ^ (value >>> 1) : value >>> 1;
  return value;
});

/** fflate does not check what it unpacks, and a flipped bit could turn one digit into another. */
function crc32(bytes: Uint8Array, before: number): number {
  let sum = ~before;
  for (let at = 0; at < bytes.length; at++) sum = CRC_TABLE[(sum ^ bytes[at]) & 255] ^ (sum >>> 8);
  return ~sum >>> 0;
}
