import { everyDays, everyMonths, monthIndex, type Ruler, rulerOf } from "./calendar";

/** The period that dates step by, and the share of its periods that they fill. `days` are distinct and sorted. */
export function spacingOf(days: number[]): { ruler: Ruler; fill: number } {
  const ruler = rulerFor(days);
  return { ruler, fill: days.length / (ruler.tickOf(days[days.length - 1]) - ruler.tickOf(days[0]) + 1) };
}

function rulerFor(days: number[]): Ruler {
  if (days.length < 2) return rulerOf("month");
  const gaps = stepsOf(days);
  const usual = [...gaps].sort((a, b) => a - b)[Math.floor((gaps.length - 1) / 2)];
  const months = stepsOf(days.map(monthIndex));
  const everyFourWeeks = gaps.length > 1 && gaps.every((gap) => gap % 28 === 0);
  if (usual >= 25 && !months.includes(0) && !everyFourWeeks) {
    const step = gaps.length > 1 || [3, 12].includes(months[0]) ? commonDivisor(months) : 1;
    return everyMonths(step, step === 3 || step === 12 ? 0 : monthIndex(days[0]));
  }
  const step = commonDivisor(gaps);
  if (step % 7 === 0) return everyDays(step, days[0]);
  // A holiday moves a weekly date by a day or two.
  if (usual === 7 && gaps.every((gap) => gap >= 4)) return nearestWeek(days[days.length - 1]);
  return rulerOf("day");
}

function nearestWeek(anchor: number): Ruler {
  return { ...everyDays(7, anchor), tickOf: (serial) => Math.round((serial - anchor) / 7) };
}

const stepsOf = (values: number[]) => values.slice(1).map((value, index) => value - values[index]);

function commonDivisor(values: number[]): number {
  const divisor = (a: number, b: number): number => (b === 0 ? a : divisor(b, a % b));
  return values.reduce(divisor);
}
