import { counted, formatValue } from '../../document/format';
import type { Analysis } from '../analysis';
import { planOptions, type PlanOptions } from './options';
import { presentPlan } from './present/sections';
import type { PlanResult } from './result';
import { runPlan } from './run';

export const planAnalysis: Analysis<PlanOptions, PlanResult> = {
  kind: 'plan',
  label: 'Plan simulation',
  options: planOptions,
  run: runPlan,
  present: presentPlan,
  describe: (_, { plan, draws, confidence }) =>
    `${plan.name}: ${counted(draws, 'draw')}, at ${formatValue(confidence, 'confidence')}`,
};
