import { toIso, type Day, type IsoDate } from '../dates';
import { counted } from '../document/format';
import { Unavailable } from '../errors';
import { fitBoundedGpd } from '../extremes/bounded-gpd';
import { excessesOver, LEAST_EXCESSES, lossQuantileFromTail } from '../extremes/peaks-over-threshold';
import { quantile } from '../math/statistics';
import type { Side } from '../rates/series';
import { rowsUpTo, type Panel } from './panel';
import type { Episode, PooledFit } from './summary';

/** Losses start in so many of the latest rows: 25 years. */
export const POOLED_MONTHS = 300;
/** Nobody closes a deal in a currency that has lost a quarter of its value within the year. */
const COLLAPSE = { months: 12, loss: -Math.log(0.75) };
const THRESHOLD = 0.98;
const MOST_SHAPE = 0.5;
const REMEMBERED_POOLS = 48;

export interface PoolScope {
  members: readonly string[];
  base: string;
  side: Side;
  cutOff: Day;
}

/** The month-end losses of a group's members against one base. Each horizon is fitted once. */
export class Pool {
  /** The members that have a loss in the pool. */
  readonly members: string[];
  /** The first and last month end that a loss can span. */
  readonly first: IsoDate;
  readonly last: IsoDate;
  readonly #levels = new Map<string, Float64Array>();
  readonly #fits = new Map<number, PooledFit>();
  readonly #days: Int32Array;
  readonly #firstRow: number;

  constructor(panel: Panel, { members, base, side, cutOff }: PoolScope) {
    const rows = rowsUpTo(panel, cutOff);
    const per = panel.rates.get(base)?.subarray(0, rows);
    this.#days = panel.days;
    this.#firstRow = Math.max(0, rows - POOLED_MONTHS);
    if (!per?.subarray(this.#firstRow).some((rate) => rate > 0)) {
      throw new Unavailable(`The panel of peers has no rates for the base ${base} up to the cut-off.`);
    }
    const sign = side === 'depreciation' ? 1 : -1;
    for (const code of members) {
      const units = code === base ? undefined : panel.rates.get(code);
      if (units)
        this.#levels.set(
          code,
          per.map((rate, row) => sign * Math.log(units[row] / rate)),
        );
    }
    const seen = new Set<string>();
    this.#visit(1, (_loss, currency) => seen.add(currency));
    this.members = [...seen];
    [this.first, this.last] = [toIso(panel.days[this.#firstRow]), toIso(panel.days[rows - 1])];
  }

  #visit(horizon: number, visit: (loss: number, currency: string, row: number) => void): void {
    for (const [currency, levels] of this.#levels) {
      for (let row = Math.max(this.#firstRow, COLLAPSE.months); row + horizon < levels.length; row++) {
        const loss = levels[row + horizon] - levels[row];
        if (levels[row] - levels[row - COLLAPSE.months] < COLLAPSE.loss && !Number.isNaN(loss))
          visit(loss, currency, row);
      }
    }
  }

  #losses(horizon: number): Float64Array {
    const losses = new Float64Array(this.#levels.size * POOLED_MONTHS);
    let count = 0;
    this.#visit(horizon, (loss) => (losses[count++] = loss));
    return losses.subarray(0, count);
  }

  fit(horizon: number): PooledFit {
    const known = this.#fits.get(horizon);
    if (known) return known;
    const losses = this.#losses(horizon);
    const threshold = losses.length > 0 ? quantile(losses, THRESHOLD) : 0;
    const excesses = excessesOver(losses, threshold);
    if (excesses.length < LEAST_EXCESSES) {
      throw new Unavailable(
        `The peers have too few losses over ${counted(horizon, 'month')}: a fit needs ${LEAST_EXCESSES} in their worst 2%, and they have ${excesses.length}.`,
      );
    }
    const counts = {
      losses: losses.length,
      excesses: excesses.length,
      share: excesses.length / losses.length,
    };
    const fit = { horizon, ...counts, threshold, ...fitBoundedGpd(excesses, MOST_SHAPE) };
    this.#fits.set(horizon, fit);
    return fit;
  }

  #lossAt(horizon: number, confidence: number): number {
    const fit = this.fit(horizon);
    // Ties can leave a little under 2% above the threshold, where the fit says nothing either.
    const inBody = confidence < THRESHOLD || 1 - confidence > fit.share;
    return inBody ? quantile(this.#losses(horizon), confidence) : lossQuantileFromTail(fit, confidence);
  }

  /** The least over this horizon and all shorter ones, and at most 1. */
  factor(horizon: number, confidence: number): number {
    const losses = Array.from({ length: horizon }, (_, at) => this.#lossAt(at + 1, confidence));
    return Math.exp(-Math.max(0, ...losses));
  }

  /** What the tail at this horizon is made of, worst first. */
  episodes(horizon: number): Episode[] {
    const { threshold } = this.fit(horizon);
    const runs: { currency: string; loss: number; row: number; lastRow: number; excesses: number }[] = [];
    this.#visit(horizon, (loss, currency, row) => {
      if (loss <= threshold) return;
      const run = runs.at(-1);
      if (run?.currency === currency && row - run.lastRow <= horizon) {
        Object.assign(run, { lastRow: row, excesses: run.excesses + 1 }, loss > run.loss && { loss, row });
      } else runs.push({ currency, loss, row, lastRow: row, excesses: 1 });
    });
    return runs
      .sort((a, b) => b.loss - a.loss)
      .map(({ currency, loss, row, excesses }) => ({
        currency,
        from: toIso(this.#days[row]),
        to: toIso(this.#days[row + horizon]),
        factor: Math.exp(-loss),
        excesses,
      }));
  }
}

const pools = new WeakMap<Panel, Map<string, Pool>>();

/** All the currencies of a group ask for the same pool. */
export function poolOf(panel: Panel, scope: PoolScope): Pool {
  const recent = pools.get(panel) ?? new Map<string, Pool>();
  pools.set(panel, recent);
  const key = JSON.stringify([scope.members, scope.base, scope.side, rowsUpTo(panel, scope.cutOff)]);
  const known = recent.get(key);
  if (known) return known;
  if (recent.size === REMEMBERED_POOLS) recent.clear();
  const pool = new Pool(panel, scope);
  recent.set(key, pool);
  return pool;
}
