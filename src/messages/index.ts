import * as en from "./en";
import * as ptBR from "./pt-BR";

export type Messages = typeof en;
export type Language = "en" | "pt-BR";

export const MESSAGES: Record<Language, Messages> = { en, "pt-BR": ptBR };

/** A process speaks one language, set as it starts. So read `say` when speaking, never at module load. */
export let language: Language = "en";
export let say: Messages = en;

/** The language for a tag such as "pt-PT", or undefined where we have none. */
export function languageOf(tag: string): Language | undefined {
  const primary = tag.toLowerCase().split(/[-_]/)[0];
  return (Object.keys(MESSAGES) as Language[]).find((known) => known.split("-")[0] === primary);
}

export function setLanguage(tag: string): void {
  language = languageOf(tag) ?? "en";
  say = MESSAGES[language];
}
