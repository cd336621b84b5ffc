import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fuzzRuns } from '#testing/fuzz';
import { InputError } from '../../errors';
import { drawsTask } from '../../plans/draws.task';
import { EXAMPLE_PLAN } from '../../plans/example';
import { planFromFile } from '../../plans/file';
import { evaluate, faultOf, type Scope } from '../../plans/formula/evaluate';
import { FUNCTION_NAMES, parseFormula } from '../../plans/formula/parse';
import { PLAN_LIMITS } from '../../plans/limits';
import { planSchema, RISK_LAW_IDS, type Plan } from '../../plans/plan';
import { describeCell } from '../../plans/problems';
import { checkPlan } from '../../plans/project';
import { PARAMETER_LABELS } from '../../plans/risk-laws';

const NUMBERS = ['0', '1', '-1', '2', '0.5', '3%', '1e-300', '1e-9', '1e59', '-1e59', '1e308'];
const NAMES = ['a', 'b', 'x', '__proto__', 'constructor'];
const SYMBOLS = [...'+-*/^<>=(),%[].;:?!&|"\'`{}\\$ \n', '<=', '<>', '[a b]', 'this', 'TRUE', '𝒳', '\0'];

const number = fc.constantFrom(...NUMBERS);
const name = fc.constantFrom(...NAMES);
const { wellFormed } = fc.letrec<{ wellFormed: string }>((tie) => ({
  wellFormed: fc.oneof(
    { maxDepth: 4 },
    fc.oneof(
      number,
      name,
      name.map((row) => `PREV(${row})`),
    ),
    fc
      .tuple(tie('wellFormed'), fc.constantFrom(...'+-*/^<='), tie('wellFormed'))
      .map((parts) => `(${parts.join('')})`),
    fc
      .tuple(fc.constantFrom(...FUNCTION_NAMES), fc.array(tie('wellFormed'), { maxLength: 3 }))
      .map(([call, args]) => `${call}(${args.join()})`),
  ),
}));
const token = fc.constantFrom(...NUMBERS, ...NAMES, ...SYMBOLS, ...FUNCTION_NAMES.map((call) => `${call}(`));
const soup = fc.array(token, { maxLength: 12 }).map((tokens) => tokens.join(''));
const repeated = fc.tuple(soup, fc.nat(600), token).map(([text, times, end]) => text.repeat(times) + end);

/** Null for a clear error. Any other error is thrown on, and fails the test. */
function orRefusal<Value>(work: () => Value): Value | null {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    expect(error.message).not.toMatch(/\[object|NaN/);
    return null;
  }
}

function expectSoundOrRefused(plan: Plan): void {
  const { problems } = checkPlan(plan);
  for (const cell of problems.byCell.keys()) expect(describeCell(plan, cell)).toBeTypeOf('string');
  const draws = orRefusal(
    () => drawsTask.run({ plan, seed: 1, chunk: 0, draws: 20 }) as { outputs: Float64Array[][] },
  );
  for (const column of draws?.outputs.flat() ?? []) expect(column.every(Number.isFinite)).toBe(true);
}

describe('generated input gives a result or a clear error', () => {
  const column = Float64Array.of(0, -2, 1e300);
  const scope: Scope = { period: () => 1, read: () => column };

  it('in a formula', () => {
    const holds = fc.property(fc.oneof(wellFormed, soup, repeated, fc.string({ unit: 'binary' })), (text) => {
      const formula = orRefusal(() => parseFormula(text));
      if (!formula) return;
      evaluate(formula, scope).forEach((value, draw) => {
        if (!Number.isFinite(value))
          expect([value, faultOf(formula, scope, draw)]).toEqual([NaN, expect.any(String)]);
      });
      expect([...column]).toEqual([0, -2, 1e300]);
    });
    fc.assert(holds, fuzzRuns(3000));
  });

  it('in the longest and deepest formulas that are allowed', () => {
    const { formulaLength, formulaDepth } = PLAN_LIMITS;
    const longest = [
      '-'.repeat(formulaLength - 1) + 'a',
      'a' + '%'.repeat(formulaLength - 1),
      'a' + '+a'.repeat(formulaLength / 2 - 1),
    ];
    for (const text of [...longest, `${'ABS('.repeat(formulaDepth)}a${')'.repeat(formulaDepth)}`]) {
      expect(Math.abs(evaluate(parseFormula(text), scope)[0])).toBe(0);
    }
  });

  it('in a plan', () => {
    const cells = (cell: fc.Arbitrary<string>): fc.Arbitrary<string[]> =>
      fc.array(cell, { minLength: 1, maxLength: 2 });
    const ordered = fc
      .array(number, { minLength: 3, maxLength: 3 })
      .map((texts) => texts.sort((one, other) => parseFloat(one) - parseFloat(other)));
    const others = fc.record(
      Object.fromEntries(Object.keys(PARAMETER_LABELS).map((key) => [key, cells(number)])),
    );
    const parameters = fc.tuple(others, ordered).map(([rest, [minimum, mode, maximum]]) => ({
      ...rest,
      minimum: [minimum],
      mode: [mode],
      maximum: [maximum],
    }));
    const line = (row: string): fc.Arbitrary<object> =>
      fc.record({
        name: fc.constant(row),
        opening: number,
        cells: cells(fc.oneof(number, fc.constant('x'), wellFormed)),
      });
    const plans = fc.record({
      risks: fc.tuple(
        fc.record({
          name: fc.constant('x'),
          distribution: fc.constantFrom(...RISK_LAW_IDS),
          event: fc.boolean(),
          parameters,
        }),
      ),
      lines: fc.tuple(line('a'), line('__proto__')),
      outputs: fc.constant([{ line: 'a' }, { line: 'x' }]),
    });
    fc.assert(
      fc.property(plans, (parts) =>
        expectSoundOrRefused(planSchema.parse({ name: 'Fuzz', periods: ['1', '2'], ...parts })),
      ),
      fuzzRuns(500),
    );
  });

  it('in a damaged plan file', () => {
    const holds = fc.property(
      fc.array(fc.nat(), { minLength: 1, maxLength: 5 }),
      fc.oneof(fc.jsonValue(), soup),
      (steps, value) => {
        const json = structuredClone(EXAMPLE_PLAN);
        let holder = json as Record<string, unknown>;
        for (const [at, step] of steps.entries()) {
          const keys = Object.keys(holder);
          const key = keys[step % keys.length] ?? '0';
          if (at === steps.length - 1 || typeof holder[key] !== 'object') {
            holder[key] = value;
            break;
          }
          holder = holder[key] as typeof holder;
        }
        const plan = orRefusal(() => planFromFile(json));
        if (plan) expectSoundOrRefused(plan);
      },
    );
    fc.assert(holds, fuzzRuns(300));
  });
});
