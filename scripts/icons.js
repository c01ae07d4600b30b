// Draws the icons in assets/: the sawtooth of a stock that is used and replenished.
const { writeFileSync } = require("node:fs");
const { join } = require("node:path");
const { crc32, deflateSync } = require("node:zlib");

const SIZES = [16, 32, 64, 80];
const GREEN = [0x0f, 0x6b, 0x3f];
// On a square of side 16.
const SAWTOOTH = [
  [3, 4],
  [8, 12],
  [8, 4],
  [13, 12],
  [13, 4],
];
const HALF_STROKE = 0.85;
const CORNER = 3;

function distanceToSegment(x, y, [x1, y1], [x2, y2]) {
  const [dx, dy] = [x2 - x1, y2 - y1];
  const along = Math.max(0, Math.min(1, ((x - x1) * dx + (y - y1) * dy) / (dx * dx + dy * dy)));
  return Math.hypot(x - x1 - along * dx, y - y1 - along * dy);
}

/** The red, green, blue and alpha of a pixel. An edge fades over one pixel. */
function pixel(column, row, size) {
  const [x, y] = [column, row].map((index) => ((index + 0.5) * 16) / size);
  const covered = (outside) => Math.max(0, Math.min(1, 0.5 - (outside * size) / 16));
  const tile = covered(Math.hypot(...[x, y].map((at) => Math.max(0, Math.abs(at - 8) - 8 + CORNER))) - CORNER);
  const nearest = Math.min(...SAWTOOTH.slice(1).map((end, index) => distanceToSegment(x, y, SAWTOOTH[index], end)));
  const line = covered(nearest - HALF_STROKE);
  return [...GREEN.map((channel) => channel + (255 - channel) * line), 255 * tile].map(Math.round);
}

function png(size) {
  const word = (number) => Buffer.from(number.toString(16).padStart(8, "0"), "hex");
  const chunk = (type, data) => {
    const body = Buffer.concat([Buffer.from(type), data]);
    return Buffer.concat([word(data.length), body, word(crc32(body))]);
  };
  const indexes = [...Array(size).keys()];
  const lines = indexes.flatMap((row) => [0, ...indexes.flatMap((column) => pixel(column, row, size))]);
  return Buffer.concat([
    Buffer.from("89504e470d0a1a0a", "hex"),
    chunk("IHDR", Buffer.concat([word(size), word(size), Buffer.from([8, 6, 0, 0, 0])])),
    chunk("IDAT", deflateSync(Buffer.from(lines))),
    chunk("IEND", Buffer.alloc(0)),
  ]);
}

for (const size of SIZES) writeFileSync(join(__dirname, "../assets", `icon-${size}.png`), png(size));
