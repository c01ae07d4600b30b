import { say } from "../messages";
import { type Origin, SETTING_KEYS, type SettingKey, SETTINGS } from "../settings";
import type { Catalogue, CatalogueItem } from "../tables/catalogue";
import { FORMATS } from "./cells";
import type { Field } from "./item-table";

export interface SettingUsed {
  key: SettingKey;
  label: string;
  /** Its value in words, or the range of its values over the items. */
  text: string;
  /** Where it came from, in words. */
  origin: string;
  /** True when it was left at the default for any item. */
  isDefault: boolean;
}

type ItemSetting = Exclude<SettingKey, "blanks">;

/** Settings with no neutral value: a result that rests on their defaults is not the planner's own. */
const GUESSES = ["leadTime", "orderCost", "unitCost", "holdingRate", "shortageCost"] as const;

const ALWAYS_SHOWN = ["leadTime", "orderCost", "holdingCost", "shortageCost"] as const;
const SHOWN_IF_SET = ["fillRate", "lostSales", "pack", "moq", "review", "season", "minimums"] as const;

const valueOf = (item: CatalogueItem, key: ItemSetting) =>
  key === "unitCost" || key === "holdingRate" ? item[key] : item.terms[key];

/** A holding cost worked out from a given unit cost and a given rate is the planner's own. */
export function atDefault({ origins }: CatalogueItem, key: SettingKey): boolean {
  if (origins[key] !== "default") return false;
  return key !== "holdingCost" || origins.unitCost === "default" || origins.holdingRate === "default";
}

/** False for a default that played no part. */
function playsPart({ origins }: CatalogueItem, key: SettingKey): boolean {
  if (key !== "unitCost" && key !== "holdingRate") return true;
  return origins[key] !== "default" || origins.holdingCost === "default";
}

const isGuess = (item: CatalogueItem, key: SettingKey) =>
  atDefault(item, key) && playsPart(item, key) && (key !== "shortageCost" || item.terms.fillRate === null);

/** True when the item's holding cost, and so its cost, rests on the default unit cost. */
export const restsOnDefaultUnitCost = (item: CatalogueItem) => isGuess(item, "unitCost");

/** The costs and lead time that were guessed for an item. */
export const guessedKeys = (item: CatalogueItem): SettingKey[] => GUESSES.filter((key) => isGuess(item, key));

export function defaultsSentence({ items }: Catalogue): string | null {
  const guessed = GUESSES.filter((key) => items.some((item) => isGuess(item, key)));
  return guessed.length === 0 ? null : say.reports.settings.defaults(guessed.map((key) => say.settings.labels[key]));
}

export function settingsUsed(catalogue: Catalogue): SettingUsed[] {
  return SETTING_KEYS.flatMap((key) => {
    const items = catalogue.items.filter((item) => playsPart(item, key));
    if (items.length === 0) return [];
    return {
      key,
      label: say.settings.labels[key],
      text: key === "blanks" ? say.reports.settings.blanks[catalogue.blanks] : valuesInWords(items, key),
      origin: originsInWords(items, key),
      isDefault: items.some((item) => atDefault(item, key)),
    };
  });
}

function valuesInWords(items: readonly CatalogueItem[], key: ItemSetting): string {
  const first = valueOf(items[0], key);
  if (items.every((item) => valueOf(item, key) === first)) return inWords(key, first);
  let [low, high] = [Infinity, -Infinity];
  for (const item of items) {
    const value = valueOf(item, key);
    if (typeof value !== "number") return say.reports.settings.varies;
    [low, high] = [Math.min(low, value), Math.max(high, value)];
  }
  return say.reports.settings.between(inWords(key, low), inWords(key, high));
}

function inWords(key: SettingKey, value: number | boolean | null): string {
  if (value === null) return say.reports.settings.none;
  if (typeof value === "boolean") return value ? say.terms.yes : say.terms.no;
  return SETTINGS[key].share ? say.percent(value, 2) : say.number(value);
}

function originsInWords(items: readonly CatalogueItem[], key: SettingKey): string {
  const words = say.reports.settings;
  const counts = new Map<Origin, number>();
  for (const { origins } of items) counts.set(origins[key], (counts.get(origins[key]) ?? 0) + 1);
  const name = (origin: Origin) => {
    if (origin !== "default") return words.origins[origin];
    if (key === "holdingCost") return say.settings.defaults[key];
    const byRule = key === "holdingRate" || (key === "shortageCost" && items.some((item) => isGuess(item, key)));
    return byRule ? `${words.origins.default}: ${say.settings.defaults[key]}` : words.origins.default;
  };
  return [...counts]
    .map(([origin, n]) => (counts.size === 1 ? name(origin) : words.originOfSome(name(origin), n)))
    .join("; ");
}

/** Each item's own settings, with the defaults marked by style and, for a CSV, in words. */
export function settingFields(
  { items }: Catalogue,
  without: readonly SettingKey[] = [],
): Field<{ item: CatalogueItem }>[] {
  const isSet = (key: SettingKey) => items.some(({ origins }) => origins[key] === "item" || origins[key] === "run");
  const keys = [...ALWAYS_SHOWN, ...SHOWN_IF_SET.filter(isSet)].filter((key) => !without.includes(key));
  return [
    ...keys.map((key) => ({
      key: `setting.${key}`,
      header: key === "fillRate" ? say.reports.settings.fillRateTarget : say.settings.labels[key],
      width: 10,
      format: key === "fillRate" ? FORMATS.percent : undefined,
      cell({ item }: { item: CatalogueItem }) {
        const raw = valueOf(item, key);
        const value = typeof raw === "boolean" ? inWords(key, raw) : raw;
        return atDefault(item, key) ? { value, style: "default" as const } : value;
      },
    })),
    {
      key: "defaults",
      header: say.reports.columns.defaults,
      width: 30,
      style: "default",
      cell: ({ item }) =>
        guessedKeys(item)
          .map((key) => say.settings.labels[key])
          .join(", ") || null,
    },
  ];
}
