import { formatValue } from '../document/format';
import { Unavailable } from '../errors';
import type { Agency, RatingRow, ReserveKind } from './criteria';
import { percentText as percent } from './inputs';
import type { Terms } from './terms';
import { ownRateStress } from './own-figures';

/** A share of the outstanding amount, with the formula's numbers filled in. */
export interface Worked {
  value: number;
  working: string;
}

export interface Formula {
  /** A few words to choose it by. */
  label: string;
  words: string;
  work(pool: Terms, row: RatingRow, agency: Agency): Worked;
}

const plain = (value: number): string => formatValue(value);

function stressedLoss(pool: Terms, { multiple }: RatingRow): Worked {
  return {
    value: multiple * pool.lossRatio * pool.lossHorizonRatio,
    working: `${plain(multiple)} × ${percent(pool.lossRatio)} × ${plain(pool.lossHorizonRatio)}`,
  };
}

function plus({ value, working }: Worked, share: number): Worked {
  return { value: value + share, working: `${working} + ${percent(share)}` };
}

function atLeast({ value, working }: Worked, floor: number): Worked {
  return { value: Math.max(value, floor), working: `max(${working}, ${percent(floor)})` };
}

/** A yearly cost, carried for the stressed time that the pool takes to wind down. */
function carried({ value, working }: Worked, dso: number, multiple: number): Worked {
  return {
    value: (value * dso * multiple) / 360,
    working: `(${working}) × ${plain(dso)} × ${plain(multiple)} / 360`,
  };
}

function rateStress(pool: Terms, row: RatingRow, agency: Agency): Worked {
  const { rateStressShare: share, rateStressFloor: floor } = row;
  if (share !== null) {
    const relative = {
      value: share * pool.baseRate,
      working: `${percent(share)} × ${percent(pool.baseRate)}`,
    };
    return floor === null ? relative : atLeast(relative, floor);
  }
  if (floor !== null) return { value: floor, working: percent(floor) };
  const own = ownRateStress(pool);
  if (own !== null) return { value: own, working: `${percent(own)} (the transaction’s own)` };
  throw new Unavailable(
    `Not specified: the criteria give no ${agency.name} rate stress at ${row.rating}. ` +
      'Add one to the criteria, or to a transaction of that rating.',
  );
}

function spikeDilution(pool: Terms, { multiple }: RatingRow, agency: Agency): Worked {
  const { dilutionRatio: ratio, dilutionSpike: spike, dilutionHorizonRatio: horizon } = pool;
  if (ratio === 0 && spike > 0) {
    throw new Unavailable(
      `The ${agency.name} dilution formula divides by the dilution ratio, which is zero although the spike ` +
        'is not. Enter the average dilution ratio, however small.',
    );
  }
  const swing: Worked =
    ratio === 0
      ? { value: 0, working: '0 (no dilution, so no swing)' }
      : {
          value: ((spike - ratio) * spike) / ratio,
          working: `(${percent(spike)} − ${percent(ratio)}) × ${percent(spike)} / ${percent(ratio)}`,
        };
  const stressed = {
    value: (multiple * ratio + swing.value) * horizon,
    working: `(${plain(multiple)} × ${percent(ratio)} + ${swing.working}) × ${plain(horizon)}`,
  };
  return plus(stressed, pool.unstressedDilution);
}

export const FORMULAS: { [Kind in ReserveKind]: Record<NonNullable<Agency[Kind]>, Formula> } = {
  loss: {
    volatility: {
      label: 'Plus volatility',
      words: 'multiple × loss ratio × loss horizon ratio + default volatility',
      work: (pool, row) => plus(stressedLoss(pool, row), pool.defaultVolatility),
    },
    floor: {
      label: 'With a floor',
      words: 'max(multiple × loss ratio × loss horizon ratio, loss floor)',
      work: (pool, row) => atLeast(stressedLoss(pool, row), pool.lossFloor),
    },
    'volatility-and-floor': {
      label: 'Volatility and floor',
      words: 'max(multiple × loss ratio × loss horizon ratio + default volatility, loss floor)',
      work: (pool, row) => atLeast(plus(stressedLoss(pool, row), pool.defaultVolatility), pool.lossFloor),
    },
  },
  dilution: {
    volatility: {
      label: 'Plus volatility',
      words: '(multiple × dilution ratio + dilution volatility) × dilution horizon ratio',
      work: ({ dilutionRatio, dilutionVolatility, dilutionHorizonRatio }, { multiple }) => ({
        value: (multiple * dilutionRatio + dilutionVolatility) * dilutionHorizonRatio,
        working:
          `(${plain(multiple)} × ${percent(dilutionRatio)} + ${percent(dilutionVolatility)})` +
          ` × ${plain(dilutionHorizonRatio)}`,
      }),
    },
    spike: {
      label: 'Plus spike term',
      words:
        '(multiple × dilution ratio + (spike − dilution ratio) × spike / dilution ratio)' +
        ' × dilution horizon ratio + quantifiable dilution',
      work: spikeDilution,
    },
  },
  yield: {
    'rate-stress': {
      label: 'Plus rate stress',
      words: '(base rate + margin + rate stress) × DSO × yield multiple / 360',
      work: (pool, row, agency) => {
        const stress = rateStress(pool, row, agency);
        const cost = {
          value: pool.baseRate + pool.margin + stress.value,
          working: `${percent(pool.baseRate)} + ${percent(pool.margin)} + ${stress.working}`,
        };
        return carried(cost, pool.dso, row.yieldMultiple ?? row.multiple);
      },
    },
    'base-multiple': {
      label: 'Base multiplied',
      words: '(base rate multiple × base rate + margin) × DSO × yield multiple / 360',
      work: (pool, row, { name, baseRateMultiple: times }) => {
        if (times === null) throw new Unavailable(`Not specified: ${name} has no base rate multiple.`);
        const base = { value: times * pool.baseRate, working: `${plain(times)} × ${percent(pool.baseRate)}` };
        return carried(plus(base, pool.margin), pool.dso, row.yieldMultiple ?? row.multiple);
      },
    },
  },
  servicing: {
    fees: {
      label: 'Wind-down fees',
      words: '(max(servicer fee, back-up servicer fee) + trustee fee + other fees) × DSO × multiple / 360',
      work: (pool, { multiple }) => {
        const own = { value: pool.servicerFee, working: percent(pool.servicerFee) };
        const fees = plus(plus(atLeast(own, pool.backupServicerFee), pool.trusteeFee), pool.otherFees);
        return carried(fees, pool.dso, multiple);
      },
    },
  },
};

export function formulaOf(agency: Agency, kind: ReserveKind): Formula | null {
  const formulas: Record<string, Formula> = FORMULAS[kind];
  const chosen = agency[kind];
  return chosen === null ? null : formulas[chosen];
}
