// Draws the icons in assets/: a stock that runs down, and the order that restores it.
const { writeFileSync } = require("node:fs");
const { join } = require("node:path");
const { crc32, deflateSync } = require("node:zlib");

const SIZES = [16, 32, 64, 80];
const GREEN = [0x0f, 0x6b, 0x3f];
const WHITE = [0xff, 0xff, 0xff];
const AMBER = [0xff, 0xc8, 0x3d];

// Rounded boxes from back to front, on a square of side 16, so that they fill whole pixels at the smallest size.
const bar = (left, top, color) => ({ left, top, right: left + 2, bottom: 13, corner: 0.4, color });
const TILE = { left: 0, top: 0, right: 15, bottom: 15, corner: 3, color: GREEN };
const BOXES = [bar(2, 4, WHITE), bar(5, 7, WHITE), bar(8, 10, WHITE), bar(11, 2, AMBER)];

/** How much of the pixel at (x, y) a box covers, where `scale` pixels make a unit. */
function coverage({ left, top, right, bottom, corner }, x, y, scale) {
  const beyond = (at, from, to) => Math.max(from + corner - at, at - to + corner);
  const [dx, dy] = [beyond(x, left, right), beyond(y, top, bottom)];
  const outside = Math.hypot(Math.max(0, dx), Math.max(0, dy)) + Math.min(0, Math.max(dx, dy)) - corner;
  return Math.max(0, Math.min(1, 0.5 - outside * scale));
}

/** The red, green, blue and alpha of a pixel. */
function pixel(column, row, size) {
  const scale = size / 16;
  const margin = Math.floor(scale / 2);
  const covered = (box) => coverage(box, (column - margin + 0.5) / scale, (row - margin + 0.5) / scale, scale);
  const paint = (under, box) => under.map((channel, index) => channel + (box.color[index] - channel) * covered(box));
  return [...BOXES.reduce(paint, TILE.color), 255 * covered(TILE)].map(Math.round);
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
