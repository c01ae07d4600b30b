import type { CHOICES as english, ColumnChoice } from "../../en/tables/phrases";
import { number } from "../numbers";

export const CHOICES: typeof english = {
  itemColumns: { field: "Coluna do item", flag: "--item-column", holds: "o item" },
  dateColumn: { field: "Coluna da data", flag: "--date-column", holds: "a data" },
  quantityColumn: { field: "Coluna da quantidade", flag: "--quantity-column", holds: "a demanda" },
};

export const choose = (field: string, flag: string) => `escolha ${field} no painel ou use ${flag}`;
export const chooseColumn = (choice: ColumnChoice) => choose(CHOICES[choice].field, CHOICES[choice].flag);

export function some(total: number, examples: readonly string[]): string {
  return examples.join(", ") + (total > examples.length ? ` e mais ${number(total - examples.length)}` : "");
}

export const listing =
  (opening: string, closing = "") =>
  (total: number, examples: string[]) =>
    `${opening}: ${some(total, examples)}.${closing && ` ${closing}`}`;
