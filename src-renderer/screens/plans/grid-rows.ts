import { sourcePeriod, textIn, type Plan } from '#shared/plans/plan';
import type { PlanCheck } from '#shared/plans/project';
import { PARAMETER_LABELS, parametersOf, RISK_LAWS, type RiskDraw } from '#shared/plans/risk-laws';
import { formatValue } from '#shared/document/format';

export const GROUPS = ['risks', 'lines', 'conditions', 'outputs'] as const;
export type Group = (typeof GROUPS)[number];

/** The name and the opening value come before the periods. */
export const FIRST_PERIOD = 2;

export const GROUP_WORDS: Record<Group, { heading: string; noun: string; prompt: string }> = {
  risks: { heading: 'Risks', noun: 'risk', prompt: 'Add a risk…' },
  lines: { heading: 'Lines, at their planned values', noun: 'line', prompt: 'Add a line…' },
  conditions: { heading: 'Covenants and insolvency', noun: 'condition', prompt: 'Add a covenant…' },
  outputs: { heading: 'Outputs and their targets', noun: 'output', prompt: 'Add a line as an output…' },
};

export interface GridCell {
  /** Its place in the plan, such as `lines.3.cells.0`. Absent where nothing can be typed. */
  path?: string;
  /** The text that applies here, typed in this cell or carried from the left. */
  text: string;
  shown: string;
  /** With all its digits, for Excel. */
  value?: number;
  look?: 'typed' | 'carried' | 'prompt' | 'breached';
  /** A smaller second line. */
  detail?: string;
  risk?: RiskDraw | null;
}

export interface GridRow {
  kind: 'periods' | 'heading' | 'item' | 'parameter' | 'new';
  /** Null for the row of periods. */
  group: Group | null;
  index: number;
  inferred?: boolean;
  cells: GridCell[];
}

const BLANK: GridCell = { text: '', shown: '' };

function fixed(text: string): GridCell {
  return { text, shown: text };
}

function isNumber(text: string): boolean {
  return /^\s*[+-]?[\d.]+(e[+-]?\d+)?\s*%?\s*$/i.test(text);
}

function amountText(value: number): string {
  if (Number.isNaN(value)) return '–';
  const size = Math.abs(value);
  return formatValue(
    value,
    size > 0 && (size < 0.1 || size >= 1e12) ? 'general' : { decimals: size >= 1e5 ? 0 : 2 },
  );
}

/** What a cell with a problem shows, in Excel's words where it has them. */
export function errorCode(problem: string, text: string): string {
  if (text === '') return '#EMPTY';
  if (problem.includes('Division by zero')) return '#DIV/0!';
  if (problem.startsWith('A cycle')) return '#CYCLE';
  return /^(No risk or line|There is no function)/.test(problem) ? '#NAME?' : '#VALUE!';
}

function periodCells(
  plan: Plan,
  path: string,
  row: string[],
  show: (text: string, period: number) => Partial<GridCell>,
): GridCell[] {
  return plan.periods.map((_, period) => {
    const text = textIn(row, period);
    const look = sourcePeriod(row, period) < period ? 'carried' : isNumber(text) ? 'typed' : undefined;
    return { path: `${path}.${period}`, text, shown: text, look, ...show(text, period) };
  });
}

function riskRows({ model }: PlanCheck, index: number): GridRow[] {
  const { plan } = model;
  const risk = plan.risks[index];
  const detail = RISK_LAWS[risk.distribution].label + (risk.event ? ' event' : '');
  const previews = model.risks[index].map((draw) => ({ ...BLANK, risk: draw }));
  const own = { group: 'risks', index } as const;
  return [
    {
      ...own,
      kind: 'item',
      inferred: risk.inferred,
      cells: [{ ...fixed(risk.name), path: `risks.${index}.name`, detail }, BLANK, ...previews],
    },
    ...parametersOf(risk).map((key): GridRow => {
      const cells = periodCells(
        plan,
        `risks.${index}.parameters.${key}`,
        risk.parameters[key] ?? [],
        () => ({}),
      );
      return { ...own, kind: 'parameter', cells: [fixed(PARAMETER_LABELS[key]), BLANK, ...cells] };
    }),
  ];
}

function lineRows({ model: { plan }, planned }: PlanCheck, index: number): GridRow[] {
  const { name, opening, cells, inferred } = plan.lines[index];
  const values = periodCells(plan, `lines.${index}.cells`, cells, (text, period) => {
    const value = planned[period].rows[plan.risks.length + index];
    return { value, shown: isNumber(text) && text.includes('%') ? text : amountText(value) };
  });
  const start: GridCell[] = [
    { ...fixed(name), path: `lines.${index}.name` },
    { ...fixed(opening), path: `lines.${index}.opening`, look: 'typed' },
  ];
  return [{ kind: 'item', group: 'lines', index, inferred, cells: [...start, ...values] }];
}

function conditionRows({ model: { plan }, planned }: PlanCheck, index: number): GridRow[] {
  const { name, kind, cells, inferred } = plan.conditions[index];
  const states = periodCells(plan, `conditions.${index}.cells`, cells, (_, period) => {
    const holds = planned[period].conditions[index];
    return holds === 1 ? { shown: 'Breached', look: 'breached' } : { shown: holds === 0 ? 'Met' : '–' };
  });
  const rule = textIn(cells, 0).replace(/^\s*=/, '') || '…';
  const differs = cells.slice(1).some((text) => text.trim() !== '') ? ', at first' : '';
  const detail = `${kind === 'covenant' ? 'Breached' : 'Insolvent'} if ${rule}${differs}`;
  return [
    {
      kind: 'item',
      group: 'conditions',
      index,
      inferred,
      cells: [{ ...fixed(name), path: `conditions.${index}.name`, detail }, BLANK, ...states],
    },
  ];
}

function outputRows({ model, planned }: PlanCheck, index: number): GridRow[] {
  const { line, targets, losses } = model.plan.outputs[index];
  const { row, targets: typed } = model.outputs[index];
  const cells = periodCells(model.plan, `outputs.${index}.targets`, targets, (_, period) => {
    const value = typed[period] ?? planned[period].rows[row] ?? NaN;
    return { value, shown: amountText(value) };
  });
  const name = { ...fixed(line), path: `outputs.${index}.line`, detail: `Losses are ${losses} values` };
  return [{ kind: 'item', group: 'outputs', index, cells: [name, BLANK, ...cells] }];
}

const ROWS_OF = { risks: riskRows, lines: lineRows, conditions: conditionRows, outputs: outputRows };

/** The whole plan as one sheet. Each group ends in an empty row, in which typing a name adds to it. */
export function gridRows(check: PlanCheck): GridRow[] {
  const { plan } = check.model;
  const rest = [BLANK, ...plan.periods.map(() => BLANK)];
  const periods = plan.periods.map((name, at) => ({ ...fixed(name), path: `periods.${at}` }));
  return [
    {
      kind: 'periods',
      group: null,
      index: 0,
      cells: [fixed(plan.unit || 'Name'), fixed('Opening'), ...periods],
    },
    ...GROUPS.flatMap((group): GridRow[] => {
      const index = plan[group].length;
      const prompt: GridCell = {
        path: `${group}.${index}.${group === 'outputs' ? 'line' : 'name'}`,
        text: '',
        shown: GROUP_WORDS[group].prompt,
        look: 'prompt',
      };
      return [
        { kind: 'heading', group, index, cells: [fixed(GROUP_WORDS[group].heading), ...rest] },
        ...plan[group].flatMap((_, at) => ROWS_OF[group](check, at)),
        { kind: 'new', group, index, cells: [prompt, ...rest] },
      ];
    }),
  ];
}
