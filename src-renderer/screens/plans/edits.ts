// Each of these changes the plan that it is given.
import { nameKey, renameInFormula } from '#shared/plans/formula/names';
import { textIn, type Plan, type RiskParameter } from '#shared/plans/plan';
import type { Group } from './grid-rows';

function append(plan: Plan, group: Group): void {
  const row = { name: '', note: '', inferred: false };
  if (group === 'risks')
    plan.risks.push({ ...row, distribution: 'triangular', event: false, parameters: {} });
  if (group === 'lines') plan.lines.push({ ...row, opening: '', cells: [] });
  if (group === 'conditions') plan.conditions.push({ ...row, kind: 'covenant', cells: [] });
  if (group === 'outputs') plan.outputs.push({ line: '', losses: 'low', targets: [] });
}

/** Whatever refers to a row follows its new name, unless either name is another row's too. */
function rename(plan: Plan, row: { name: string }, to: string): void {
  const from = row.name;
  row.name = to;
  const others = [...plan.risks, ...plan.lines]
    .filter((other) => other !== row)
    .map(({ name }) => nameKey(name));
  if ([from, to].some((name) => name === '' || /[[\]]/.test(name) || others.includes(nameKey(name)))) return;
  const renamed = (name: string): string => (nameKey(name) === nameKey(from) ? to : name);
  for (const each of [...plan.lines, ...plan.conditions])
    each.cells = each.cells.map((text) => renameInFormula(text, from, to));
  for (const output of plan.outputs) output.line = renamed(output.line);
  for (const pair of plan.correlations) [pair.first, pair.second] = [pair.first, pair.second].map(renamed);
}

function put(row: string[], period: number, text: string): void {
  while (row.length <= period) row.push('');
  row[period] = text;
  while (row.at(-1) === '') row.pop();
}

/** A path one past the end of its group adds a row. */
export function setCell(plan: Plan, path: string, typed: string): void {
  const [head, place, field, ...rest] = path.split('.');
  const [index, period, text] = [Number(place), Number(rest.at(-1)), typed.trim()];
  if (head === 'periods') {
    plan.periods[index] = text || `Period ${index + 1}`;
    return;
  }
  const group = head as Group;
  if (index === plan[group].length) {
    if (text === '') return;
    append(plan, group);
  }
  if (group === 'outputs') {
    if (field === 'line') plan.outputs[index].line = text;
    else put(plan.outputs[index].targets, period, text);
  } else if (field === 'name') {
    if (group === 'conditions') plan.conditions[index].name = text;
    else rename(plan, plan[group][index], text);
  } else if (group === 'risks')
    put((plan.risks[index].parameters[rest[0] as RiskParameter] ??= []), period, text);
  else if (field === 'opening') plan.lines[index].opening = text;
  else put(plan[group][index].cells, period, text);
}

function periodRows({ risks, lines, conditions, outputs }: Plan): string[][] {
  return [
    ...risks.flatMap(({ parameters }) => Object.values(parameters)),
    ...[...lines, ...conditions].map(({ cells }) => cells),
    ...outputs.map(({ targets }) => targets),
  ];
}

/** The new period continues the one before it: "Year 6" after "Year 5". */
export function insertPeriod(plan: Plan, after: number): void {
  const counted = plan.periods[after].replace(/\d+(?=\D*$)/, (number) => String(Number(number) + 1));
  plan.periods.splice(
    after + 1,
    0,
    plan.periods.includes(counted) ? `Period ${plan.periods.length + 1}` : counted,
  );
  for (const row of periodRows(plan)) if (row.length > after + 1) row.splice(after + 1, 0, '');
}

/** The periods that remain keep the texts that applied in them. */
export function deletePeriod(plan: Plan, period: number): void {
  for (const row of periodRows(plan)) {
    if (row[period] && period + 1 < plan.periods.length) put(row, period + 1, textIn(row, period + 1));
    row.splice(period, 1);
  }
  plan.periods.splice(period, 1);
}

/** Formulas that read the row are left to show the gap. */
export function deleteRow(plan: Plan, group: Group, index: number): void {
  const [row] = plan[group].splice(index, 1);
  if (group === 'conditions' || !('name' in row)) return;
  const isGone = (name: string): boolean =>
    nameKey(name) === nameKey(row.name) &&
    ![...plan.risks, ...plan.lines].some((other) => nameKey(other.name) === nameKey(name));
  plan.outputs = plan.outputs.filter(({ line }) => !isGone(line));
  plan.correlations = plan.correlations.filter(({ first, second }) => !isGone(first) && !isGone(second));
}

export function moveRow(plan: Plan, group: Group, index: number, by: 1 | -1): void {
  const rows: unknown[] = plan[group];
  rows.splice(index + by, 0, ...rows.splice(index, 1));
}
