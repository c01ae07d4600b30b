import { numbersIn } from "../numbers";

export const { number, money, percent, count, list } = numbersIn("en");

export const items = (n: number) => count(n, "item", "items");
