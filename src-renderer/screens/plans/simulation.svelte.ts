import { planOptions, type PlanOptions } from '#shared/analyses/plan/options';
import type { PlanResult } from '#shared/analyses/plan/result';
import type { Run, StoredRun } from '#shared/analyses/run';
import { plain } from '../../app/bridge';
import { remembered } from '../../app/remembered.svelte';
import { requestKey, runnerFor } from '../../app/runner.svelte';
import { planEditor } from '../../app/plan-editor.svelte';
import { sheet } from './sheet.svelte';

export type PlansTab = 'covenants' | 'output' | 'period' | 'editor';

export const runner = runnerFor<PlanOptions, PlanResult>('plan');
export const settings = remembered(
  'plans:settings',
  planOptions.omit({ plan: true, rankedFamilies: true }).parse({}),
);
export const view = remembered<{ tab: PlansTab; output: string; period: number }>('plans:view', {
  tab: 'covenants',
  output: '',
  period: 0,
});

export function currentOptions(): Omit<PlanOptions, 'rankedFamilies'> {
  return { plan: planEditor.body, ...settings.value };
}

/** Leads to the results, or to the cell that stopped the run. */
export async function simulate(): Promise<void> {
  sheet.commit();
  const run = await runner.start(plain(currentOptions()));
  const field = runner.error?.field;
  if (field && /^plan\.(risks|lines|outputs|conditions|correlations)/.test(field)) {
    view.value.tab = 'editor';
    sheet.showFault(field.slice('plan.'.length), String(runner.error?.message));
  } else if (run && view.value.tab === 'editor') {
    view.value.tab = run.options.plan.conditions.length > 0 ? 'covenants' : 'output';
  }
}

export async function openRun(stored: StoredRun): Promise<void> {
  const run = stored as Run<PlanOptions, PlanResult>;
  const { plan, draws, confidence, seed } = run.options;
  const isThePlan = (body: unknown): boolean => JSON.stringify(body) === JSON.stringify(plan);
  const saved = planEditor.all.find(({ body }) => isThePlan(body));
  if (!isThePlan(planEditor.body) && !(await planEditor.open(plan, saved?.id))) return;
  runner.cancel();
  runner.error = null;
  settings.value = { draws, confidence, seed };
  runner.show(run, requestKey({ plan, ...settings.value }, []));
  view.value.tab = 'covenants';
}
