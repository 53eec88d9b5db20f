import { type View, view } from './view.ts';

interface Bar {
  readonly value: number;
  /** The value as the reader should see it. */
  readonly text: string;
  /** Draws the bar in the warning colour. */
  readonly alarming?: boolean;
}

interface Chart {
  readonly title: string;
  /** One name for each bar of a row: one or two. */
  readonly series: readonly string[];
  readonly rows: readonly { readonly label: string; readonly href?: string; readonly bars: readonly Bar[] }[];
  readonly empty: string;
}

const chart = view<Chart & { readonly largest: number }>('kernel/bar-chart');

/** Drawn on the server as a table with bars in it, so it needs no script, reads aloud and fits a phone. */
export function barChart(model: Chart): View {
  return chart({ ...model, largest: Math.max(1, ...model.rows.flatMap(({ bars }) => bars.map(({ value }) => value))) });
}
