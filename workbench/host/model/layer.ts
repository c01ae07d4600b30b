import type { Area } from "./area";
import type { Shift } from "./types";

/** One thing a cell (its value, say), in arrays with holes, so that an empty cell costs nothing. */
export class Layer<T> {
  readonly rows: ((T | undefined)[] | undefined)[] = [];

  get(row: number, column: number): T | undefined {
    return this.rows[row]?.[column];
  }

  set(row: number, column: number, item: T | undefined): void {
    if (item !== undefined) (this.rows[row] ??= [])[column] = item;
    else if (this.get(row, column) !== undefined) this.rows[row]![column] = undefined;
  }

  /** Visits the filled cells of an area, row by row. */
  each(area: Area, visit: (item: T, row: number, column: number) => void): void {
    const rowsEnd = Math.min(this.rows.length, area.row + area.rows);
    for (let row = area.row; row < rowsEnd; row++) {
      const items = this.rows[row];
      if (!items) continue;
      const end = Math.min(items.length, area.column + area.columns);
      for (let column = area.column; column < end; column++) {
        const item = items[column];
        if (item !== undefined) visit(item, row, column);
      }
    }
  }

  /** The smallest area that holds every filled cell of `area`. */
  extent(area: Area): Area | undefined {
    let [top, bottom, left, right] = [-1, -1, Infinity, -1];
    const rowsEnd = Math.min(this.rows.length, area.row + area.rows);
    for (let row = area.row; row < rowsEnd; row++) {
      const items = this.rows[row] ?? [];
      let first = area.column;
      let last = Math.min(items.length, area.column + area.columns) - 1;
      while (first <= last && items[first] === undefined) first++;
      if (first > last) continue;
      while (items[last] === undefined) last--;
      if (top < 0) top = row;
      bottom = row;
      left = Math.min(left, first);
      right = Math.max(right, last);
    }
    return top < 0 ? undefined : { row: top, column: left, rows: bottom - top + 1, columns: right - left + 1 };
  }

  clear(area: Area): void {
    this.each(area, (_, row, column) => this.set(row, column, undefined));
  }

  /** Fills the rows of an area from the rows that `sources` lists. */
  reorder(area: Area, sources: number[]): void {
    const moving = sources.map((row) => this.rows[row]?.slice(area.column, area.column + area.columns));
    this.clear(area);
    moving.forEach((items, down) =>
      items?.forEach((item, across) => this.set(area.row + down, area.column + across, item)),
    );
  }

  shift(shift: Shift): void {
    if (shift.axis === "row") shiftList(this.rows, shift);
    else for (const items of this.rows) if (items) shiftList(items, shift);
  }
}

export function shiftList(list: unknown[], { at, count }: Shift): void {
  if (at >= list.length) return;
  if (count < 0) return void list.splice(at, -count);
  list.length += count;
  list.copyWithin(at + count, at).fill(undefined, at, at + count);
}
