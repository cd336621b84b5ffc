import { z } from 'zod';
import { nameField } from '../fields';
import { PLAN_LIMITS } from './limits';
import { option } from '../option';
import { counted } from '../document/format';

export const RISK_LAW_IDS = [
  'triangular',
  'pert',
  'normal',
  'uniform',
  'log-normal',
  'student-t',
  'fixed',
] as const;
export type RiskLawId = (typeof RISK_LAW_IDS)[number];

function list<Item extends z.ZodType>(item: Item, most: number, what: string): z.ZodArray<Item> {
  return z.array(item).max(most, `A plan has ${most} ${what} at most.`);
}

/** As typed: a number, `3%` or a formula. A draft may hold mistakes, so their meaning is checked apart. */
const cell = z
  .string()
  .max(PLAN_LIMITS.formulaLength, `A cell has ${PLAN_LIMITS.formulaLength} characters at most.`);

/** One for each period. An empty or missing cell repeats the one on its left. */
const cells = list(cell, PLAN_LIMITS.periods, 'periods');

const label = z.string().max(200, 'A name has 200 characters at most.');
const note = z.string().max(2000, 'A note has 2,000 characters at most.').default('');

/** `inferred` marks an assumption that the plan's source does not give. */
const row = { name: label, note, inferred: z.boolean().default(false) };

const riskSchema = z.strictObject({
  ...row,
  distribution: z.enum(RISK_LAW_IDS),
  /** An event is zero unless it happens, with its `probability`; the distribution is then its severity. */
  event: z.boolean().default(false),
  parameters: z.partialRecord(
    z.enum(['probability', 'minimum', 'mode', 'maximum', 'mean', 'sd', 'location', 'scale', 'df', 'value']),
    cells,
  ),
});

/** `opening` is what PREV reads in the first period. */
const lineSchema = z.strictObject({ ...row, opening: cell.default(''), cells });

const outputSchema = z.strictObject({
  line: label,
  losses: z.enum(['low', 'high']).default('low'),
  /** Where there is none, the target is the line's planned value. */
  targets: cells.default([]),
});

/** Its cells are true in a breach. */
const conditionSchema = z.strictObject({ ...row, kind: z.enum(['covenant', 'insolvency']), cells });

/** A rank correlation between two risks, within each period. */
const correlationSchema = z.strictObject({ first: label, second: label, value: cell });

export const PLAN_FORMAT = { format: 'tailmark-plan', version: 1 } as const;

/** A plan as the workspace, a run and a file all hold it. */
export const planSchema = z
  .strictObject({
    format: z.literal(PLAN_FORMAT.format).default(PLAN_FORMAT.format),
    version: z.literal(PLAN_FORMAT.version).default(PLAN_FORMAT.version),
    name: nameField,
    unit: z.string().max(40, 'A unit has 40 characters at most.').default(''),
    note,
    periods: list(label, PLAN_LIMITS.periods, 'periods').min(1, 'A plan needs a period.'),
    risks: list(riskSchema, PLAN_LIMITS.risks, 'risks').default([]),
    correlations: list(correlationSchema, PLAN_LIMITS.correlations, 'correlations').default([]),
    lines: list(lineSchema, PLAN_LIMITS.lines, 'lines'),
    outputs: list(outputSchema, PLAN_LIMITS.outputs, 'outputs'),
    conditions: list(conditionSchema, PLAN_LIMITS.conditions, 'conditions').default([]),
  })
  .refine(
    (plan) => JSON.stringify(plan).length <= PLAN_LIMITS.characters,
    `A plan has ${PLAN_LIMITS.characters.toLocaleString('en')} characters at most.`,
  );

export const planField = option(planSchema, {
  label: 'Plan',
  write: ({ name, periods, risks, lines }) =>
    `${name}: ${counted(periods.length, 'period')}, ${counted(risks.length, 'risk')}, ${counted(lines.length, 'line')}`,
});

export type Plan = z.output<typeof planSchema>;
export type Risk = Plan['risks'][number];
export type RiskParameter = keyof Risk['parameters'];
export type Condition = Plan['conditions'][number];

/** The period whose cell holds the text that applies in `period`, or -1 if none does. */
export function sourcePeriod(row: readonly string[], period: number): number {
  return row.findLastIndex((text, index) => index <= period && text.trim() !== '');
}

export function textIn(row: readonly string[], period: number): string {
  return row[sourcePeriod(row, period)] ?? '';
}

/** An axis label: "Equity (EUR m)". */
export function inUnit(name: string, { unit }: Plan): string {
  return unit.trim() === '' ? name : `${name} (${unit})`;
}
