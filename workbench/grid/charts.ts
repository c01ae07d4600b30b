import { drawChart } from "./chart-drawing";
import { geometryOf } from "./geometry";
import type { Link } from "./link";

const SCROLL_BAR = 12;

/** Draws the active sheet's charts on a layer above the grid, since the open-source Univer has none. */
export class Charts {
  private stale = true;
  private frame = 0;

  constructor(
    private readonly link: Link,
    private readonly layer: HTMLElement,
  ) {
    const { api } = link.univer;
    const resizes = new ResizeObserver(() => this.move());
    resizes.observe(layer);
    link.keep(api.addEvent(api.Event.CommandExecuted, () => this.move()));
    link.keep(link.workbook.listen(({ kind }) => kind === "selection" || kind === "synced" || this.redraw()));
    link.keep(() => {
      resizes.disconnect();
      cancelAnimationFrame(this.frame);
      layer.replaceChildren();
    });
  }

  redraw(): void {
    this.stale = true;
    this.move();
  }

  private move(): void {
    cancelAnimationFrame(this.frame);
    this.frame = requestAnimationFrame(() => this.place());
  }

  private place(): void {
    const { workbook } = this.link;
    const { charts, freeze } = workbook.active.layout;
    const geometry = charts.length > 0 ? geometryOf(this.link) : undefined;
    if (this.stale || !geometry) this.layer.replaceChildren();
    if (!geometry) return;
    const origin = this.layer.getBoundingClientRect();
    charts.forEach((chart, i) => {
      const rect = geometry.rectOf(chart.over);
      const [width, height] = [`${Math.round(rect.width)}px`, `${Math.round(rect.height)}px`];
      let figure = this.layer.children[i] as HTMLElement | undefined;
      if (figure?.style.width !== width || figure.style.height !== height) {
        const drawn = drawChart(workbook, chart, rect.width - 8, rect.height);
        if (figure) figure.replaceWith(drawn);
        else this.layer.append(drawn);
        figure = drawn;
      }
      const { x } = chart.over.column < freeze.columns ? geometry.cells : geometry.scrolling;
      const { y, right, bottom } = chart.over.row < freeze.rows ? geometry.cells : geometry.scrolling;
      const cuts = [y - rect.y, rect.right - right + SCROLL_BAR, rect.bottom - bottom + SCROLL_BAR, x - rect.x];
      Object.assign(figure.style, {
        width,
        height,
        left: `${rect.x - origin.x}px`,
        top: `${rect.y - origin.y}px`,
        clipPath: `inset(${cuts.map((cut) => `${Math.max(0, cut)}px`).join(" ")})`,
      });
    });
    this.stale = false;
  }
}
