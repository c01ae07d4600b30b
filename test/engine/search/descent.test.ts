import { descend } from "../../../src/engine/search/descent";

describe("the direct search", () => {
  it("closes in on a minimum with ever shorter steps", () => {
    const steps = [6, 2, 1].map((step) => [step, step]);
    expect(descend([100, 100], steps, ([x, y]) => (x - 37) ** 2 + (y - 121) ** 2)).toEqual({
      point: [37, 121],
      value: 0,
    });
  });

  it("follows a valley that no single coordinate can", () => {
    expect(descend([9, 9], [[1, 1]], ([x, y]) => 10 * Math.abs(x - y) + Math.abs(x)).point).toEqual([0, 0]);
  });

  it("stays within bounds", () => {
    expect(descend([20], [[6], [1]], ([x]) => (x < 3 ? Infinity : x)).point).toEqual([3]);
  });

  it("never leaves a plateau", () => {
    expect(descend([20], [[6]], ([x]) => (x > 50 ? 0 : 1)).point).toEqual([20]);
  });

  it("stops after 300 minima", () => {
    expect(descend([0], [[1]], ([x]) => -x).point).toEqual([300]);
  });

  it("stops after four minima in a row in opposite directions", () => {
    // The only way down is a zigzag: back along x, then up along both.
    const zigzag = ([x, y]: readonly number[]) => (x === 0 || x === -1 ? x - 2 * y : Infinity);
    const onlyZigzag = (point: readonly number[]) => (allowed(point) ? zigzag(point) : Infinity);
    let last = [0, 0];
    function allowed([x, y]: readonly number[]) {
      const next = last[0] === 0 ? [-1, last[1]] : [0, last[1] + 1];
      if (x === next[0] && y === next[1]) last = next;
      return x === last[0] && y === last[1];
    }
    expect(descend([0, 0], [[1, 1]], onlyZigzag).point).toEqual([0, 2]);
  });
});
