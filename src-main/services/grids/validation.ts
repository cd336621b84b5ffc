import type { BacktestResult } from '#shared/analyses/backtest/result';
import { calendarOf, toDay } from '#shared/dates';
import { InputError, type Outcome } from '#shared/errors';
import { methodName } from '#shared/factors/methods/registry';
import { findGrade } from '#shared/factors/rating-scale';
import { methodsOf } from '#shared/grid/policy';
import { leadRating } from '#shared/grid/present/tables';
import type { GridRecord } from '#shared/grid/record';
import { methodologyOf2017, variantsOf } from '#shared/grid/variants';
import { SIDES, type RateData } from '#shared/rates/series';
import type { Validation } from '#shared/report/quarter/validation';
import { listGrids } from '../../store/grids';
import type { Services } from '../context';
import { watchApproved } from '../monitor/watch';
import { loadRateData } from '../rate-data';
import { computeRun } from '../runs';
import { computeGrid, type Computing } from './build';
import { openGrid } from './record';

const TESTED_HORIZONS = [1, 3, 6];
const TYPICAL_HORIZON = 3;
/** Years of history before the first calibration, and between calibrations. */
const [FIRST_AFTER, EVERY] = [5, 3];
const NOT_TO_HAND = { ok: false, reason: 'The grid comes without its policy or its rates.' } as const;

/** A variant that the data refuses is a finding, and the annex goes on. */
async function tried<Value>(work: Promise<Value>): Promise<Outcome<Value>> {
  try {
    return { ok: true, value: await work };
  } catch (error) {
    if (error instanceof InputError) return { ok: false, reason: error.message };
    throw error;
  }
}

function horizonBeside({ grid: { horizons } }: GridRecord): number {
  return horizons.find((months) => months >= TYPICAL_HORIZON) ?? horizons[horizons.length - 1];
}

/** For a grid from a file, or one that was imported. */
export function withoutRates(record: GridRecord): Validation {
  return {
    walkForward: NOT_TO_HAND,
    variants: [],
    horizon: horizonBeside(record),
    of2017: NOT_TO_HAND,
    benchmarks: [],
    past: [],
  };
}

async function recomputed(
  services: Computing,
  record: GridRecord,
  data: RateData[],
): Promise<Partial<Validation>> {
  const { policy, cutOff, models, horizons } = record.grid;
  if (!policy || !cutOff) return {};
  const quoted = models.filter(
    ({ currency, quotes }) => quotes > 0 && record.grid.currencies.includes(currency),
  );
  const first = quoted.map((model) => String(model.first)).sort()[0] ?? cutOff;
  const variants = variantsOf(policy, first, cutOff, methodName);
  let step = 0;
  const stage = (label: string): Computing => {
    const at = step++;
    return {
      ...services,
      onProgress: ({ done }) =>
        services.onProgress?.({ done: (at + done) / (variants.length + SIDES.length + 1), label }),
    };
  };

  const rating = leadRating(record.grid);
  const { base, from, groups, settings, ratingScale } = policy;
  const tested = horizons.filter((months) => TESTED_HORIZONS.includes(months));
  const options = {
    ...settings,
    ...{
      base,
      from,
      groups,
      ratingScale,
      to: cutOff,
      confidence: findGrade(ratingScale, rating)?.confidence,
    },
    currencies: quoted.map(({ currency }) => currency),
    horizons: tested.length > 0 ? tested : horizons.slice(0, 1),
    methods: [
      ...methodsOf(policy),
      ...Object.values(policy.choices).flatMap(({ adoption }) => adoption?.methods ?? []),
    ],
    walkForward: { years: EVERY, firstYear: calendarOf(toDay(first)).year + FIRST_AFTER },
  };
  const backtests = async (): Promise<BacktestResult[]> => {
    const results = [];
    for (const side of SIDES) {
      const order = { kind: 'backtest', options: { ...options, side }, data };
      results.push(
        (await computeRun<unknown, BacktestResult>(services.pool, order, stage(`Walking forward: ${side}`)))
          .result,
      );
    }
    return results;
  };
  const gridOf = (varied: typeof policy, label: string): Promise<Outcome<GridRecord['grid']>> =>
    tried(computeGrid(stage(label), varied, cutOff, data, models).then(({ result }) => result));

  const found: Pick<Validation, 'walkForward' | 'variants'> = {
    walkForward: await tried(backtests()),
    variants: [],
  };
  for (const { what, label, policy: varied } of variants)
    found.variants.push({ what, label, grid: await gridOf(varied, `Sensitivity: ${label}`) });
  return {
    ...found,
    of2017: await gridOf(methodologyOf2017(policy, rating, horizonBeside(record)), 'The 2017 methodology'),
  };
}

/** Builds the grid again about ten times and backtests its methods, so it takes minutes. Nothing is stored. */
export async function validationOf(
  services: Services,
  record: GridRecord & { id: number },
): Promise<Validation> {
  const { db } = services;
  const imported = listGrids(db).filter(
    ({ id, base, name }) => base === record.base && name !== null && id !== record.id,
  );
  const past = (await watchApproved(services, record.base, record.cutOff ?? undefined)).filter(
    ({ id }) => id < record.id,
  );
  return {
    ...withoutRates(record),
    benchmarks: imported.map(({ id }) => openGrid(db, id)),
    past: past.map(({ id, ...watched }) => ({ ...watched, record: openGrid(db, id) })),
    ...(await recomputed(
      services,
      record,
      record.sources.map((source) => loadRateData(db, source)),
    )),
  };
}
