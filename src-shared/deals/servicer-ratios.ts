import { counted, formatValue } from '../document/format';
import { InputError } from '../errors';
import { mean, standardDeviation, sum } from '../math/statistics';
import { percentText } from './inputs';
import type { ServicerMonth, ServicerReport } from './servicer-report';

export const DERIVED_NAMES = [
  'lossRatio',
  'lossHorizonRatio',
  'defaultVolatility',
  'dilutionRatio',
  'dilutionSpike',
  'dilutionVolatility',
  'dilutionHorizonRatio',
  'dso',
] as const;
export type DerivedName = (typeof DERIVED_NAMES)[number];

export interface DerivedRatios {
  ratios: Record<DerivedName, { value: number; working: string }>;
  /** A ratio is null where the report does not reach back to the sales that it needs. */
  months: {
    month: string;
    defaultRatio: number | null;
    lossAverage: number | null;
    dilutionRatio: number | null;
  }[];
  /** Where the report is too short for the look-back. */
  notes: string[];
}

const FIELD = 'servicerReport';
const DAYS_PER_MONTH = 30;
/** A standard deviation needs two, and a peak among two is no peak. */
const LEAST_RATIOS = 3;

function monthNumber(month: string): number {
  return 12 * Number(month.slice(0, 4)) + Number(month.slice(5));
}

/** A missing month would silently lengthen every lag and window that spans it. */
function requireConsecutive(months: readonly ServicerMonth[]): void {
  months.slice(1).forEach(({ month }, at) => {
    const previous = months[at].month;
    if (month === previous) throw new InputError(`The servicer report has ${month} twice.`, FIELD);
    if (monthNumber(month) !== monthNumber(previous) + 1) {
      throw new InputError(
        `The servicer report goes from ${previous} to ${month}. It needs every month, in order.`,
        FIELD,
      );
    }
  });
}

function laggedRatios(
  months: readonly ServicerMonth[],
  amount: 'defaults' | 'dilutions',
  lag: number,
  needed: number,
): (number | null)[] {
  return months.map((row, at) => {
    const origin = months[at - lag];
    if (origin?.sales === 0 && at >= months.length - needed) {
      throw new InputError(
        `Sales in ${origin.month} are zero, so the ${amount} of ${row.month} have no ratio.`,
        FIELD,
      );
    }
    return origin?.sales ? row[amount] / origin.sales : null;
  });
}

function rollingMeans(values: (number | null)[], length: number): (number | null)[] {
  return values.map((_, at) => {
    const known = values.slice(Math.max(0, at + 1 - length), at + 1).filter((value) => value !== null);
    return known.length === length ? mean(known) : null;
  });
}

/** Rounded, so that equal ratios have none at all. */
function spreadOf(ratios: number[]): number {
  return Number(standardDeviation(ratios).toFixed(12));
}

/** The pool's ratios as of the report's last month. Throws `InputError` for a report that cannot give them. */
export function deriveRatios({ months, windows }: ServicerReport): DerivedRatios {
  const { lookBack, lossAverage, defaultLag, dilutionLag, deviations } = windows;
  requireConsecutive(months);
  const leadIn = Math.max(defaultLag + lossAverage - 1, dilutionLag);
  const spans = [windows.lossHorizon, windows.dilutionHorizon, windows.dsoAverage];
  const least = Math.max(leadIn + Math.min(lookBack, LEAST_RATIOS), ...spans);
  const held = `The servicer report has ${counted(months.length, 'month')}`;
  if (months.length < least) {
    throw new InputError(
      `${held}, and these windows need at least ${least}. Shorten them, or use a longer report.`,
      FIELD,
    );
  }
  const { month: latest, receivables } = months[months.length - 1];
  const salesOf = (span: number): number => sum(months.slice(-span).map(({ sales }) => sales));
  if (receivables === 0 || salesOf(Math.min(...spans)) === 0) {
    throw new InputError(
      `The last month, ${latest}, has no sales or no receivables. Leave it out of the report.`,
      FIELD,
    );
  }

  const defaults = laggedRatios(months, 'defaults', defaultLag, lookBack + lossAverage - 1);
  const averages = rollingMeans(defaults, lossAverage);
  const dilutions = laggedRatios(months, 'dilutions', dilutionLag, lookBack);
  const recent = (values: (number | null)[]): number[] =>
    values.slice(-lookBack).filter((value) => value !== null);
  const amount = (value: number): string => formatValue(value);
  const peak = (values: (number | null)[], what: string): { value: number; working: string } => {
    const value = Math.max(...recent(values));
    const working = `The highest ${what} of the last ${recent(values).length}, in ${months[values.lastIndexOf(value)].month}`;
    return { value, working };
  };
  const volatility = (values: number[], what: string): { value: number; working: string } => ({
    value: deviations * spreadOf(values),
    working: `${deviations} × ${percentText(spreadOf(values))}, the standard deviation of the last ${values.length} ${what}`,
  });
  const horizonRatio = (span: number): { value: number; working: string } => ({
    value: salesOf(span) / receivables,
    working: `Sales of the last ${counted(span, 'month')} / receivables = ${amount(salesOf(span))} / ${amount(receivables)}`,
  });
  const days = DAYS_PER_MONTH * windows.dsoAverage;
  const short = `${held}, and a full look-back needs ${leadIn + lookBack}: the ratios rest on fewer months, and may miss a peak.`;
  return {
    ratios: {
      lossRatio: peak(averages, `${lossAverage}-month average default ratio`),
      lossHorizonRatio: horizonRatio(windows.lossHorizon),
      defaultVolatility: volatility(recent(defaults), 'default ratios'),
      dilutionRatio: {
        value: mean(recent(dilutions)),
        working: `The mean of the last ${recent(dilutions).length} dilution ratios`,
      },
      dilutionSpike: peak(dilutions, 'dilution ratio'),
      dilutionVolatility: volatility(recent(dilutions), 'dilution ratios'),
      dilutionHorizonRatio: horizonRatio(windows.dilutionHorizon),
      dso: {
        value: (receivables / salesOf(windows.dsoAverage)) * days,
        working: `Receivables / sales of the last ${counted(windows.dsoAverage, 'month')} × ${days} = ${amount(receivables)} / ${amount(salesOf(windows.dsoAverage))} × ${days}`,
      },
    },
    months: months.map(({ month }, at) => ({
      month,
      defaultRatio: defaults[at],
      lossAverage: averages[at],
      dilutionRatio: dilutions[at],
    })),
    notes: months.length < leadIn + lookBack ? [short] : [],
  };
}

/** The derived ratios as a transaction's fields, to the five digits that its formulas show. */
export function derivedInputs({ ratios }: DerivedRatios): Record<DerivedName, number> {
  const entries = DERIVED_NAMES.map((name) => [name, Number(ratios[name].value.toPrecision(5))]);
  return Object.fromEntries(entries) as Record<DerivedName, number>;
}

/** The pool with the ratios that a report gives, and that report as their source. */
export function withReport<Pool extends object>(pool: Pool, servicerReport: ServicerReport): Pool {
  return { ...pool, ...derivedInputs(deriveRatios(servicerReport)), servicerReport };
}
