import { languageOf, MESSAGES } from "../../src/messages";
import { functionHelp as englishHelp } from "../../src/messages/en/function-help";
import { functionHelp as portugueseHelp } from "../../src/messages/pt-BR/function-help";

/** Every message by its path. A function stands as its source, which holds its words. */
function flatten(value, path = "") {
  if (typeof value !== "object") return [[path, value]];
  return Object.entries(value).flatMap(([key, inner]) => flatten(inner, `${path}.${key}`));
}

const withoutParserPhrases = (messages) =>
  new Map(flatten(messages).filter(([path]) => !path.includes("parserPhrases")));
const english = withoutParserPhrases({ ...MESSAGES.en, help: englishHelp });
const portuguese = withoutParserPhrases({ ...MESSAGES["pt-BR"], help: portugueseHelp });

it("has every message in both languages", () => {
  const shape = (messages) => [...messages].map(([path, value]) => `${path} ${typeof value}`).sort();
  expect(shape(portuguese)).toEqual(shape(english));
  expect([...portuguese].filter(([path, value]) => value === "" && english.get(path) !== "")).toEqual([]);
});

it("leaves no English in the Portuguese", () => {
  const words = (value) =>
    typeof value === "function"
      ? (String(value)
          .match(/`[^`]*`|"[^"]*"/g)
          ?.join(" ")
          .replace(/\$\{[^}]*\}/g, "") ?? "")
      : String(value);
  const untranslated = [...portuguese].filter(
    ([path, value]) =>
      !path.startsWith(".cli.examples") &&
      /(?<![-\w])(the|and|with|your|is|are|of|not|each)(?![-\wÀ-ú])/i.test(words(value)),
  );
  expect(untranslated.map(([path]) => path)).toEqual([]);
});

it.each([
  ["pt-BR", "pt-BR"],
  ["pt-PT", "pt-BR"],
  ["PT_br", "pt-BR"],
  ["en-GB", "en"],
  ["fr-FR", undefined],
])("takes %s as %s", (tag, language) => expect(languageOf(tag)).toBe(language));
