/** Repeatable numbers in (0, 1): a counter with a golden-ratio stride, through MurmurHash3's 32-bit finalizer. */
export function uniforms(keys: number[]): () => number {
  let state = keys.reduce((hash, key) => scramble(hash + key + 0x9e3779b9), 0);
  return () => (scramble((state = (state + 0x9e3779b9) >>> 0)) + 0.5) / 2 ** 32;
}

function scramble(value: number): number {
  let bits = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return (bits ^ (bits >>> 16)) >>> 0;
}
