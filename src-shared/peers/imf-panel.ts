import type { Panel } from './panel';

let loading: Promise<Panel> | undefined;

async function load(): Promise<Panel> {
  const { default: json } = await import('virtual:imf-panel');
  const { days, columns } = JSON.parse(json) as { days: number[]; columns: Record<string, number[]> };
  return {
    name: 'the International Monetary Fund’s month-end rates',
    days: Int32Array.from(days),
    rates: new Map(
      Object.entries(columns).map(([code, column]) => [
        code,
        new Float64Array(column).map((rate) => rate || NaN),
      ]),
    ),
  };
}

/** The bundled panel, per USD. It is read when first asked for, since it is large and most commands never do. */
export function imfPanel(): Promise<Panel> {
  return (loading ??= load());
}
