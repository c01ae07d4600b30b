import type { functions as english } from "../en/functions";
import { number } from "./numbers";

export const functions: typeof english = {
  notANumber: (text) => `"${text}" não é um número. Informe um número, ou uma célula que contenha um.`,
  outOfRange: (value, least, most) =>
    `${number(value)} está fora dos limites. Informe um número de ${number(least)} a ${number(most)}.`,
  notOneLine: "Informe uma só linha ou coluna de demanda, do período mais antigo ao mais novo.",
  textInDemand: (place, text) =>
    `O valor ${number(place)} é "${text}", não um número. Corrija a célula, ou deixe os cabeçalhos fora do intervalo.`,
  badPeriods: (value, most) => `Informe um número inteiro de 1 a ${number(most)}, não ${number(value)}.`,
  notTwoColumns: "Informe duas colunas, rótulos e valores, como Embalagem e 12.",
  unknownOption: (label) =>
    `"${label}" não é um parâmetro. Use Embalagem, Lote mínimo, Nível de atendimento, Vendas perdidas, Período ou outro parâmetro do painel.`,
  unknownPeriod: (text) => `Período deve ser dia, semana, mês ou trimestre, mas é "${text}".`,
  unknownMethod: (text) => `Método deve ser plano ou holt-winters, mas é "${text}".`,
  compareHeader: ["Política", "Primeiro parâmetro", "Segundo parâmetro", "Custo", "Atendimento"],
  ledgerHeader: [
    "Período",
    "Demanda",
    "Previsão",
    "Recebido",
    "Estoque",
    "Em atraso",
    "Posição",
    "Pedido",
    "Custo",
    "Perdido",
    "Nota",
  ],
  estimated: "Não observado: a previsão ocupa o lugar",
};
