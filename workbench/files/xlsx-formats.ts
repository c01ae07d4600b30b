import { numberFormats } from "../../src/files/xlsx/number-formats";
import { attribute, element, elements, isOn, type Element } from "../../src/files/xlsx/xml";
import type { Format } from "../host";
import { patcher, PLAIN } from "../host/model/formats";

const USUAL_SIZE = 11;

/** Colours of a theme are left out, and with a lost fill goes the text's colour, which may be white. */
export function cellFormats(stylesXml: string): (Format | undefined)[] {
  const listed = (list: string, name: string) => elements(element(stylesXml, list)?.content ?? "", name);
  const [fonts, fills, codes] = [listed("fonts", "font"), listed("fills", "fill"), numberFormats(stylesXml)];
  return listed("cellXfs", "xf").map((xf, index) => {
    const font = fonts[Number(attribute(xf, "fontId"))]?.content;
    const background = element(fills[Number(attribute(xf, "fillId"))]?.content, "fgColor");
    const has = (name: string) =>
      (element(font, name) && !/^(0|false|none)$/.test(attribute(element(font, name), "val") ?? "")) || undefined;
    const size = Number(attribute(element(font, "sz"), "val") ?? USUAL_SIZE);
    const alignment = element(xf.content, "alignment");
    const fill = colorOf(background);
    const ink =
      attribute(element(font, "color"), "theme") === "0" ? fill && "#FFFFFF" : colorOf(element(font, "color"));
    const format = patcher({
      numberFormat: codes[index],
      bold: has("b"),
      italic: has("i"),
      underline: has("u"),
      size: size > USUAL_SIZE ? size : undefined,
      color: background && !fill ? undefined : ink,
      fill,
      wrap: isOn(attribute(alignment, "wrapText")) || undefined,
      horizontal: attribute(alignment, "horizontal")?.replace(/^./, (first) => first.toUpperCase()),
    })(PLAIN);
    return format === PLAIN ? undefined : format;
  });
}

function colorOf(color: Element | undefined): string | undefined {
  const argb = attribute(color, "rgb");
  return argb && `#${argb.slice(-6)}`;
}
