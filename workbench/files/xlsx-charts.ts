import type { Archive } from "../../src/files/xlsx/archive";
import { relationsOf } from "../../src/files/xlsx/workbook-reader";
import { attribute, element, elements, textOfRuns, unescape } from "../../src/files/xlsx/xml";
import { fitsSheet } from "../host/model/area";
import type { Area, Chart, Sheet, Source } from "../host";
import { CHART_TYPES, placeOf } from "./places";

/** The sheet's line, bar and scatter charts of its own cells. */
export async function chartsOf(archive: Archive, sheetPath: string, sheet: Sheet): Promise<Chart[]> {
  const drawing = (await relationsOf(archive, sheetPath)).find(({ kind }) => kind === "drawing");
  if (!drawing) return [];
  const parts = await relationsOf(archive, drawing.path);
  const charts: Chart[] = [];
  for (const { content } of elements(await archive.text(drawing.path), "twoCellAnchor")) {
    const xml = await archive.text(parts.find(({ id }) => id === attribute(element(content, "chart"), "id"))?.path);
    const chart = { ...contentsOf(xml, sheet), over: anchorOf(content) };
    const name = attribute(element(content, "cNvPr"), "name") ?? "";
    if (chart.type && chart.series.length > 0 && fitsSheet(chart.over))
      charts.push({ ...chart, id: sheet.workbook.newId(), name });
  }
  return charts;
}

function anchorOf(xml: string): Area {
  const at = (corner: string, name: string) => Number(element(element(xml, corner)?.content, name)?.content);
  const [row, column] = [at("from", "row"), at("from", "col")];
  return { row, column, rows: at("to", "row") - row, columns: at("to", "col") - column };
}

function contentsOf(xml: string, sheet: Sheet): Omit<Chart, "id" | "name" | "over"> {
  const titleIn = (part = "") => textOfRuns(element(part, "title")?.content ?? "") || undefined;
  const [x, y] = [...elements(xml, "catAx"), ...elements(xml, "dateAx"), ...elements(xml, "valAx")];
  const sourceIn = (series: string, ...tags: string[]): Source | undefined => {
    const reference = tags.map((tag) => element(element(series, tag)?.content, "f")).find(Boolean);
    const place = placeOf(unescape(reference?.content ?? ""));
    return place?.sheet === sheet.name ? { sheetId: sheet.id, area: place.area } : undefined;
  };
  const series = elements(xml, "ser").map(({ content }) => ({
    name: unescape(element(element(content, "tx")?.content, "v")?.content ?? ""),
    x: sourceIn(content, "cat", "xVal"),
    y: sourceIn(content, "val", "yVal"),
  }));
  return {
    type: typeOf(xml),
    title: titleIn(xml.split("plotArea")[0]),
    xTitle: titleIn(x?.content),
    yTitle: titleIn(y?.content),
    series: series.filter(({ y }) => y),
  };
}

function typeOf(xml: string): string {
  if (element(xml, "lineChart")) return CHART_TYPES.line;
  if (element(xml, "scatterChart")) return CHART_TYPES.scatter;
  if (!element(xml, "barChart")) return "";
  if (attribute(element(xml, "barDir"), "val") === "bar") return CHART_TYPES.bar;
  return attribute(element(xml, "grouping"), "val") === "clustered" ? CHART_TYPES.column : CHART_TYPES.stackedColumn;
}
