import type { PolicyName } from "../../engine";
import type { Inputs } from "./inputs";

/** The cells of one review. */
interface ReviewCells extends Pick<Inputs, "first" | "second" | "dust"> {
  position: string;
  /** The forecast over the reaction time, rounded up. */
  cover: string;
}

/** Each policy of the engine once more, as formulas that a reader can check. LibreOffice holds them equal in tests. */
export const POLICY_FORMULAS: Record<
  PolicyName,
  (cells: ReviewCells) => { opening: string; when: string; need: string }
> = {
  minmax: ({ first: point, second: upTo, position, dust }) => ({
    opening: upTo,
    when: `${position}<=${point}+${dust}`,
    need: `${upTo}-${position}`,
  }),
  basestock: ({ first: upTo, second: least, position, dust }) => ({
    opening: upTo,
    when: `${upTo}-${position}>${least}+${dust}`,
    need: `${upTo}-${position}`,
  }),
  fixedlot: ({ first: point, second: lot, position, dust }) => ({
    opening: `${point}+${lot}`,
    when: `${position}<=${point}+${dust}`,
    need: lot,
  }),
  calnec: ({ first: safety, second: least, position, cover, dust }) => ({
    opening: `${cover}+${safety}`,
    when: `${cover}+${safety}-${position}>${dust}`,
    need: `MAX(${cover}+${safety}-${position},${least})`,
  }),
};
