import type { Command } from 'commander';
import { EXAMPLE_PLAN } from '#shared/plans/example';
import { planFromFile } from '#shared/plans/file';
import { planOptions, type PlanOptions } from '#shared/analyses/plan/options';
import { planJson, type PlanJson } from '#shared/analyses/plan/json';
import type { Plan } from '#shared/plans/plan';
import type { PlanResult } from '#shared/analyses/plan/result';
import { readJsonFile } from '../../services/read-file';
import { addCommonFlags, type CommonFlags } from '../flags';
import { printRun, printWarnings } from '../output';
import { runAnalysis, withSession } from '../session';
import { addRatedFlags, confidenceFrom, ratingScaleFrom, type ConfidenceFlags } from '../study-flags';
import { givenOptions } from '../option-flags';

interface Flags extends CommonFlags, ConfidenceFlags {
  printPlan?: boolean;
}

/** Too deep for a row of CSV. */
const NESTED = ['tail', 'tornado'];

/** Later columns follow the released ones, which keep their places. */
function recordOf({ shapiroW, shapiroP, estimates, ...output }: PlanJson['outputs'][number]): object {
  const {
    var: valueAtRisk,
    es,
    varLow = null,
    varHigh = null,
    esLow = null,
    esHigh = null,
  } = estimates[estimates.length - 1];
  return {
    ...Object.fromEntries(Object.entries(output).filter(([key]) => !NESTED.includes(key))),
    shapiroW,
    shapiroP,
    recommended: { var: valueAtRisk, es, varLow, varHigh, esLow, esHigh },
  };
}

async function planIn(file: string | undefined): Promise<Plan> {
  return file === undefined ? EXAMPLE_PLAN : planFromFile(await readJsonFile(file), file);
}

async function simulate(file: string | undefined, flags: Flags): Promise<void> {
  const plan = await planIn(file);
  if (flags.printPlan) return void process.stdout.write(`${JSON.stringify(plan, null, 2)}\n`);
  const run = await withSession(
    flags,
    (session) => {
      const ratingScale = ratingScaleFrom(flags, session.db);
      const confidence = confidenceFrom(flags, session.db);
      return runAnalysis<PlanOptions, PlanResult>(session, 'plan', {
        ...givenOptions(flags, planOptions.shape),
        plan,
        confidence,
        ratingScale,
      });
    },
    { createWorkspace: true },
  );
  const json = planJson(run.result, run.options);
  printWarnings(json.warnings, ({ name, periodName }) => `${name}, ${periodName}`);
  printRun(flags, run, {
    json,
    records: json.outputs.map(recordOf),
    sections: run.sections.filter(({ id }) => /^(summary|valuation|output:)/.test(id)),
  });
}

export function register(program: Command): void {
  const command = program
    .command('plan')
    .description('simulate a business plan: its outputs, their tails, and the chance of a covenant breach')
    .argument('[file]', 'a plan as the Plans screen exports it (default: the bundled example)');
  addRatedFlags(command, planOptions.shape).option(
    '--print-plan',
    'print the plan as a file to start from, and simulate nothing',
  );
  addCommonFlags(command).action(simulate);
}
