import { formatValue } from '../document/format';

export type Unit = 'share' | 'yearly' | 'times' | 'days';

export interface PoolInput {
  label: string;
  unit: Unit;
  help: string;
  /** The least value allowed; zero when absent. */
  least?: number;
  /** A value other than zero outside this range is probably in the wrong unit. */
  usual: readonly [number, number];
}

/** Every number of a pool that criteria read. The form, the checks and the formulas take their words from here. */
export const POOL_INPUTS = {
  lossRatio: {
    label: 'Loss ratio',
    unit: 'share',
    help: 'Defaults as a share of the sales that gave rise to them: the worst recent average.',
    usual: [0.0003, 0.15],
  },
  lossHorizonRatio: {
    label: 'Loss horizon ratio',
    unit: 'times',
    help: 'Sales over the months that a receivable takes to default, divided by receivables.',
    usual: [0.3, 12],
  },
  defaultVolatility: {
    label: 'Default volatility',
    unit: 'share',
    help: 'Allowance for swings in the default ratio. Fitch adds it to the loss reserve.',
    usual: [0.0002, 0.15],
  },
  lossFloor: {
    label: 'Loss floor',
    unit: 'share',
    help: 'The least loss reserve, usually set to cover the largest debtors. S&P and DBRS use it.',
    usual: [0.005, 0.5],
  },
  dilutionRatio: {
    label: 'Dilution ratio',
    unit: 'share',
    help: 'Credit notes, returns and discounts as a share of sales, on average.',
    usual: [0.001, 0.25],
  },
  dilutionSpike: {
    label: 'Dilution spike',
    unit: 'share',
    help: 'The highest recent dilution ratio. S&P uses it.',
    usual: [0.001, 0.45],
  },
  dilutionVolatility: {
    label: 'Dilution volatility',
    unit: 'share',
    help: 'Allowance for swings in the dilution ratio. Fitch and DBRS use it.',
    usual: [0.0003, 0.2],
  },
  dilutionHorizonRatio: {
    label: 'Dilution horizon ratio',
    unit: 'times',
    help: 'Sales over the months until a credit note is issued, divided by receivables.',
    usual: [0.1, 8],
  },
  unstressedDilution: {
    label: 'Quantifiable dilution',
    unit: 'share',
    help: 'Contractual rebates and the like, as a share of the pool. S&P adds them unstressed.',
    usual: [0.0005, 0.25],
  },
  dso: {
    label: 'Days sales outstanding',
    unit: 'days',
    help: 'The average time that debtors take to pay (DSO).',
    usual: [5, 270],
  },
  baseRate: {
    label: 'Base rate',
    unit: 'yearly',
    help: 'The reference interest rate of the funding. It may be negative.',
    least: -0.05,
    usual: [0, 0.2],
  },
  margin: {
    label: 'Margin',
    unit: 'yearly',
    help: 'Funding cost above the base rate.',
    usual: [0.0005, 0.1],
  },
  rateStress: {
    label: 'Rate stress',
    unit: 'yearly',
    help: 'Optional: the rise in rates at this rating, where the criteria give none (Fitch below AA).',
    usual: [0.001, 0.2],
  },
  servicerFee: {
    label: 'Servicer fee',
    unit: 'yearly',
    help: 'What the present servicer charges.',
    usual: [0.0002, 0.05],
  },
  backupServicerFee: {
    label: 'Back-up servicer fee',
    unit: 'yearly',
    help: 'What a replacement would charge. The higher of the two fees counts.',
    usual: [0.0002, 0.05],
  },
  trusteeFee: { label: 'Trustee fee', unit: 'yearly', help: 'What the trustee charges.', usual: [0, 0.02] },
  otherFees: { label: 'Other fees', unit: 'yearly', help: 'Any other senior costs.', usual: [0, 0.03] },
  creditDiscount: {
    label: 'Credit discount',
    unit: 'share',
    help: 'The seller’s discount on the purchase price. It is the first reserve, and lowers the guarantee.',
    usual: [0.002, 0.45],
  },
} as const satisfies Record<string, PoolInput>;

export type PoolInputName = keyof typeof POOL_INPUTS;
export const POOL_INPUT_NAMES = Object.keys(POOL_INPUTS) as PoolInputName[];

export const UNIT_LABELS: Record<Unit, string> = { share: '%', yearly: '% a year', times: '×', days: 'days' };

export function isPercentage(unit: Unit): boolean {
  return unit === 'share' || unit === 'yearly';
}

/** A share as a percentage with all the digits that a reader needs to redo the sum. */
export function percentText(share: number): string {
  return `${formatValue(share * 100)}%`;
}

export function inputText(name: PoolInputName, value: number): string {
  return isPercentage(POOL_INPUTS[name].unit) ? percentText(value) : formatValue(value);
}

/** Six digits, as the ECB quotes its longest rates. */
export function rateText(rate: number | null): string {
  return rate === null ? formatValue(null) : String(Number(rate.toPrecision(6)));
}
