// Bundled for a browser, so that a test can recompute runs on another JavaScript engine.
import { analysisOfKind } from '#main/jobs/analyses';
import { runHere } from '#shared/analyses/analysis';
import type { RateData } from '#shared/rates/series';

/** JSON both ways, as a stored result is. */
export async function recompute(order: string): Promise<string> {
  const revive = (key: string, value: unknown): unknown => {
    if (key === 'days' && isPacked(value)) return Int32Array.from(Object.values(value));
    return key === 'rates' && isPacked(value) ? Float64Array.from(Object.values(value)) : value;
  };
  const { kind, options, data } = JSON.parse(order, revive) as {
    kind: string;
    options: unknown;
    data: RateData[];
  };
  return JSON.stringify(await runHere(analysisOfKind(kind), options, data));
}

function isPacked(value: unknown): value is Record<string, number> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
