import { timeLeft } from "../../src/taskpane/state/time-left";

const computing = (done: number) => ({ stage: "computing", done, total: 1000 }) as const;

describe("time left", () => {
  it("says nothing in the first second", () => {
    const estimate = timeLeft();
    expect([estimate(computing(0), 5000), estimate(computing(300), 5900)]).toEqual([null, null]);
  });

  it("follows the pace so far: 200 items in 2 s leave 8 s for 800", () => {
    const estimate = timeLeft();
    estimate(computing(0), 5000);
    expect(estimate(computing(200), 7000)).toBe(8);
  });

  it("starts anew with each stage", () => {
    const estimate = timeLeft();
    estimate(computing(0), 0);
    estimate(computing(1000), 60_000);
    expect(estimate({ stage: "writing", done: 0, total: 300 }, 60_000)).toBeNull();
    expect(estimate({ stage: "writing", done: 100, total: 300 }, 62_000)).toBe(4);
  });
});
