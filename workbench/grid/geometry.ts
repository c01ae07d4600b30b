import { IRenderManagerService, SHEET_VIEWPORT_KEY } from "@univerjs/preset-sheets-core";
import type { Area } from "../host";
import type { Link } from "./link";

/** Where things on the active sheet stand on the page, in pixels. */
export interface Geometry {
  /** The part of the grid that scrolls. */
  scrolling: DOMRect;
  /** All the cells on screen, frozen ones too. */
  cells: DOMRect;
  rectOf(area: Area): DOMRect;
}

export function geometryOf(link: Link): Geometry | undefined {
  const render = link.univer.injector.get(IRenderManagerService).getRenderUnitById(link.unitId);
  const viewport = render?.scene.getViewport(SHEET_VIEWPORT_KEY.VIEW_MAIN);
  const grid = link.unit.getActiveSheet();
  const skeleton = grid.getSkeleton();
  if (!render || !viewport || !skeleton) return undefined;
  const canvas = render.engine.getCanvasElement().getBoundingClientRect();
  const zoom = grid.getZoom();
  const { xSplit, ySplit } = grid.getFreeze();
  const before = (edges: number[], index: number) => edges[Math.min(index, edges.length) - 1] ?? 0;
  const left = (column: number) => before(skeleton.columnWidthAccumulation, column);
  const top = (row: number) => before(skeleton.rowHeightAccumulation, row);
  const x = (offset: number) => canvas.x + zoom * (skeleton.rowHeaderWidthAndMarginLeft + offset);
  const y = (offset: number) => canvas.y + zoom * (skeleton.columnHeaderHeightAndMarginTop + offset);
  const toCorner = (from: number, down: number) => new DOMRect(from, down, canvas.right - from, canvas.bottom - down);
  return {
    scrolling: toCorner(x(left(xSplit)), y(top(ySplit))),
    cells: toCorner(x(0), y(0)),
    rectOf: ({ row, column, rows, columns }) =>
      new DOMRect(
        x(left(column) - (column < xSplit ? 0 : viewport.viewportScrollX)),
        y(top(row) - (row < ySplit ? 0 : viewport.viewportScrollY)),
        zoom * (left(column + columns) - left(column)),
        zoom * (top(row + rows) - top(row)),
      ),
  };
}
