import type { TimeUnit } from "./types";

/** Text as it is compared: without case, accents, spacing or punctuation. */
export function plain(text: string): string {
  return text
    .normalize("NFD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}

const TIME_WORDS: Record<TimeUnit | "period", RegExp> = {
  day: /^(d|(calendar)?days?|daily|dias?(corridos)?|diari[oa]|ad)$/,
  week: /^(w|wks?|weeks?|weekly|sem|semanas?|semanal)$/,
  month: /^(m|mos?|mths?|months?|monthly|mes|meses|mensal|am)$/,
  quarter: /^(q|qtrs?|quarters?|quarterly|trimestres?|trimestral)$/,
  year: /^(y|yrs?|years?|yearly|annual|annum|pa|anos?|anual|aa)$/,
  period: /^(periods?|periodos?)$/,
};

/** The unit that words such as "days", "a year" or "por mês" name. */
export function timeUnitNamed(words: string): TimeUnit | "period" | undefined {
  const word = plain(words.replace(/^\W*(in|per|a|an|em|por|ao)\s+/i, ""));
  return (Object.keys(TIME_WORDS) as (TimeUnit | "period")[]).find((unit) => TIME_WORDS[unit].test(word));
}

export function namesWorkingDays(words: string): boolean {
  return /^(in|em)?((work|working|business)days?|diasuteis|diautil)$/.test(plain(words));
}

export function yesOrNo(raw: unknown): boolean | undefined {
  const word = plain(String(raw));
  if (/^(yes|y|true|1|x|sim|s|verdadeiro)$/.test(word)) return true;
  return /^(no|n|false|0|nao|falso)$/.test(word) ? false : undefined;
}
