import { numbersIn } from "../numbers";

export const { number, money, percent, count, list } = numbersIn("pt-BR");

export const items = (n: number) => count(n, "item", "itens");
