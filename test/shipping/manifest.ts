import { readFileSync } from "node:fs";
import { join } from "node:path";
import { JSDOM } from "jsdom";
import { ROOT } from "../support/needs";

export const MANIFEST_FILE = join(ROOT, "manifest.xml");
const { document } = new JSDOM(readFileSync(MANIFEST_FILE), { contentType: "text/xml" }).window;

/** The manifest's elements of this name, in any namespace. */
export const elements = (name: string) => [...document.getElementsByTagNameNS("*", name)];

export const requirementSets = Object.fromEntries(
  elements("Set").map((set) => [set.getAttribute("Name")!, set.getAttribute("MinVersion")!]),
);

/** The resource that an element, or its child, points to. */
export function resourceOf(element: Element): Element | undefined {
  const id = (element.hasAttribute("resid") ? element : element.firstElementChild)?.getAttribute("resid");
  return [...elements("Resources")[0].querySelectorAll("[id]")].find((resource) => resource.id === id);
}

export function valueIn(language: string, setting?: Element): string | null | undefined {
  const override = [...(setting?.children ?? [])].find((child) => child.getAttribute("Locale") === language);
  return language === "en" ? setting?.getAttribute("DefaultValue") : override?.getAttribute("Value");
}
