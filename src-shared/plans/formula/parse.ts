import jsep from 'jsep';
import { counted, listed } from '../../document/format';
import { InputError } from '../../errors';
import { PLAN_LIMITS } from '../limits';
import { FUNCTIONS, NEGATE, OPERATORS, PERCENT, type Operation } from './operations';

export interface Reference {
  kind: 'row';
  name: string;
  previous: boolean;
}

/** All that a formula can be. Whatever else the parser recognises is refused. */
export type Formula =
  | { kind: 'number'; value: number; logical?: boolean }
  | { kind: 'period' }
  | Reference
  | { kind: 'if'; args: Formula[] }
  | { kind: 'operation'; operation: Operation; args: Formula[] };

export const FUNCTION_NAMES = ['PREV', 'IF', 'PERIOD', ...FUNCTIONS.keys()];

jsep.removeAllBinaryOps();
jsep.removeAllUnaryOps();
jsep.removeAllLiterals();
for (const [symbol, { precedence }] of OPERATORS) jsep.addBinaryOp(symbol, precedence);
jsep.addUnaryOp('-');
jsep.addUnaryOp('+');

jsep.hooks.add('gobble-token', function readBracketedName(env): void {
  if (this.char !== '[') return;
  const end = this.expr.indexOf(']', this.index);
  if (end < 0) throw new InputError('A square bracket is not closed.');
  env.node = { type: 'RowName', name: this.expr.slice(this.index + 1, end) };
  this.index = end + 1;
});

// Only a number that a hook has read passes through `after-token`.
jsep.hooks.add('gobble-token', function readNumber(env): void {
  if (/[\d.]/.test(this.char)) env.node = this.gobbleNumericLiteral();
});

// Left alone, jsep reads `2 x` as two expressions and `MAX(1 2)` as two arguments.
jsep.hooks.add('after-token', function readWhatFollows(env): void {
  if (!env.node) return;
  this.gobbleSpaces();
  while (this.char === '%') {
    env.node = { type: 'Percent', argument: env.node };
    this.index += 1;
    this.gobbleSpaces();
  }
  if (this.char === '' || '+-*/^<>=,)'.includes(this.char)) return;
  throw new InputError(
    `An operator is missing before "${this.expr.slice(this.index, this.index + 20)}". ` +
      'Put a name that has spaces in square brackets, such as [Net income].',
  );
});

const NOT_A_FORMULA = 'A formula holds only numbers, names of rows, arithmetic, comparisons and functions.';

function checkArity(name: string, count: number, [least, most]: readonly [number, number]): void {
  if (count >= least && count <= most) return;
  const wanted = least === most ? counted(least, 'argument') : `${least} to ${most} arguments`;
  throw new InputError(`${name} takes ${wanted}, not ${count}.`);
}

function convertCall({ callee, arguments: nodes }: jsep.CallExpression): Formula {
  if (callee.type !== 'Identifier') throw new InputError('An operator is missing before a bracket.');
  const name = String(callee.name).toUpperCase();
  const args = nodes.map(convert);
  if (name === 'IF') {
    checkArity(name, args.length, [3, 3]);
    return { kind: 'if', args };
  }
  if (name === 'PERIOD') {
    checkArity(name, args.length, [0, 0]);
    return { kind: 'period' };
  }
  if (name === 'PREV') {
    const [row] = args;
    if (args.length === 1 && row.kind === 'row' && !row.previous) return { ...row, previous: true };
    throw new InputError('PREV takes the name of one row, such as PREV(Sales).');
  }
  const operation = FUNCTIONS.get(name);
  if (!operation) throw new InputError(`There is no function ${name}. Use ${listed(FUNCTION_NAMES, 'or')}.`);
  checkArity(name, args.length, operation.arity);
  return { kind: 'operation', operation, args };
}

function convertBinary({ operator, left, right }: jsep.BinaryExpression): Formula {
  const operation = OPERATORS.get(operator);
  if (!operation) throw new InputError(NOT_A_FORMULA);
  const args = [convert(left), convert(right)];
  if (operation.logical && left.type === 'BinaryExpression' && isCondition(args[0])) {
    throw new InputError('Comparisons cannot be chained. Write AND(1 < x, x < 2).');
  }
  return { kind: 'operation', operation, args };
}

function convert(node: jsep.Expression): Formula {
  switch (node.type) {
    case 'Literal':
      if (typeof node.value !== 'number') throw new InputError(NOT_A_FORMULA);
      if (!Number.isFinite(node.value)) throw new InputError(`${String(node.raw)} is not a usable number.`);
      return { kind: 'number', value: node.value };
    case 'Identifier': {
      const truth = ['FALSE', 'TRUE'].indexOf(String(node.name).toUpperCase());
      if (truth >= 0) return { kind: 'number', value: truth, logical: true };
      return { kind: 'row', name: String(node.name), previous: false };
    }
    case 'RowName':
      return { kind: 'row', name: String(node.name).trim(), previous: false };
    case 'Percent':
      return { kind: 'operation', operation: PERCENT, args: [convert(node.argument as jsep.Expression)] };
    case 'UnaryExpression': {
      const argument = convert(node.argument as jsep.Expression);
      return node.operator === '+' ? argument : { kind: 'operation', operation: NEGATE, args: [argument] };
    }
    case 'BinaryExpression':
      return convertBinary(node as jsep.BinaryExpression);
    case 'CallExpression':
      return convertCall(node as jsep.CallExpression);
    case 'Compound':
    case 'SequenceExpression':
      throw new InputError('A comma only separates arguments. Write numbers as 1234.5.');
    default:
      throw new InputError(NOT_A_FORMULA);
  }
}

/** Refuses what is too long or too deep before the recursive parser meets it. */
function checkShape(text: string): void {
  const { formulaLength, formulaDepth } = PLAN_LIMITS;
  if (text.length > formulaLength) {
    throw new InputError(
      `A formula has ${counted(formulaLength, 'character')} at most. Split it into lines.`,
    );
  }
  const symbols = text.replace(/\[[^[\]]*\]/g, 'x');
  if (symbols.includes(';'))
    throw new InputError('Separate arguments with commas, and write 1.5 with a point.');
  if (/(^|\()\s*,|,\s*($|[,)])/.test(symbols)) throw new InputError('A value is missing beside a comma.');
  let depth = 0;
  for (const symbol of symbols) {
    depth += Number(symbol === '(') - Number(symbol === ')');
    if (depth < 0) throw new InputError('A bracket is closed that was not opened.');
    if (depth > formulaDepth) throw new InputError(`Brackets nest ${formulaDepth} deep at most.`);
  }
  if (depth > 0) throw new InputError('A bracket is not closed.');
}

/** Reads a cell's text, with or without a leading `=`. Throws `InputError` with what to mend. */
export function parseFormula(cell: string): Formula {
  checkShape(cell);
  const text = cell.trim().replace(/^=/, '').replaceAll('−', '-').replace(/\s/g, ' ');
  if (text.trim() === '') throw new InputError('Type a number or a formula.');
  try {
    return convert(jsep(text));
  } catch (error) {
    if (!(error instanceof Error && 'description' in error)) throw error;
    throw new InputError(`The formula cannot be read: ${String(error.description).toLowerCase()}.`);
  }
}

export function referencesIn(formula: Formula): Reference[] {
  if (formula.kind === 'row') return [formula];
  return 'args' in formula ? formula.args.flatMap(referencesIn) : [];
}

/** Whether the formula can only be true or false. */
export function isCondition(formula: Formula): boolean {
  if (formula.kind === 'if') return formula.args.slice(1).every(isCondition);
  if (formula.kind === 'operation') return formula.operation.logical === true;
  return formula.kind === 'number' && formula.logical === true;
}
