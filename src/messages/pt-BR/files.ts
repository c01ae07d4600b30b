import type { files as english } from "../en/files";
import { number } from "./numbers";

export const files: typeof english = {
  notWorkbook:
    "Este arquivo não é uma pasta de trabalho .xlsx. Abra-o no Excel e salve como Pasta de Trabalho do Excel (.xlsx) ou como CSV.",
  oldOrLocked:
    "Esta é uma pasta de trabalho .xls antiga ou protegida por senha. Abra-a no Excel e salve como .xlsx sem senha, ou como CSV.",
  damaged:
    "Esta pasta de trabalho está danificada ou incompleta. Exporte-a de novo, ou abra-a no Excel e salve uma nova cópia.",
  tooLarge: (gigabytes) =>
    `Descompactada, esta pasta de trabalho passa do limite de ${gigabytes} GB. Salve só a planilha de demanda, ou salve como CSV.`,
  padded: (gigabytes) =>
    `Descompactada, esta pasta de trabalho é muito maior do que o seu tamanho sugere: está danificada ou pode passar do limite de ${gigabytes} GB. Salve só a planilha de demanda, ou salve como CSV.`,
  noSavedValue: "#N/A (fórmula sem valor salvo: abra o arquivo no Excel e salve-o)",
  tooManyRows: (sheet, most) =>
    `A planilha "${sheet}" passaria do limite do Excel, de ${number(most)} linhas. Grave um arquivo .csv ou .json, ou divida os itens.`,
  tooManyColumns: (sheet, most) =>
    `A planilha "${sheet}" passaria do limite do Excel, de ${number(most)} colunas. Grave um arquivo .csv ou .json.`,
  tooLargeToWrite:
    "Uma planilha desta pasta de trabalho passaria de 4 GB. Grave um arquivo .csv ou .json, ou divida os itens.",
};
