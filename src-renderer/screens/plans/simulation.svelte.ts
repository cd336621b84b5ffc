import { planOptions, type PlanOptions } from '#shared/analyses/plan/options';
import type { PlanResult } from '#shared/analyses/plan/result';
import { EXAMPLE_PLAN } from '#shared/plans/example';
import { AnalysisState } from '../../app/analysis-state.svelte';
import { remembered } from '../../app/remembered.svelte';
import { planEditor } from '../../app/plan-editor.svelte';
import { sheet } from './sheet.svelte';
import { methodology } from '../../app/methodology.svelte';
import { currentBase } from '../../app/pools.svelte';

export type PlansTab = 'covenants' | 'output' | 'period' | 'value' | 'editor';

export const settings = remembered(
  'plans:settings',
  planOptions.omit({ plan: true, rankedFamilies: true, ratingScale: true }).parse({}),
);
export const view = remembered<{ tab: PlansTab; output: string; period: number }>('plans:view', {
  tab: 'covenants',
  output: '',
  period: 0,
});

/** The choice lapses when the open plan has no such output. */
export function valuedOutput(): string | undefined {
  return planEditor.body.outputs.find(({ line }) => line === settings.value.valued)?.line;
}

export const analysis = new AnalysisState<PlanOptions, PlanResult>({
  kind: 'plan',
  schema: planOptions,
  document: planEditor,
  request() {
    const valuing = settings.value.discountRate !== undefined;
    const terms = valuing ? { valued: valuedOutput() } : { growth: undefined, valued: undefined };
    const ratingScale = methodology.scaleOf(currentBase());
    return { options: { plan: planEditor.body, ...settings.value, ...terms, ratingScale }, sources: [] };
  },
  isExample: () => JSON.stringify(planEditor.body) === JSON.stringify(EXAMPLE_PLAN),
  onView: () => (view.value.tab = 'covenants'),
  async takeOver({ id, options: { plan, draws, confidence, seed, discountRate, growth, valued } }) {
    if (!(await planEditor.openFromRun(plan, id))) return false;
    settings.value = { draws, confidence, seed, discountRate, growth, valued };
  },
});

/** Leads to the results, or to the cell that stopped the run. */
export async function simulate(): Promise<void> {
  sheet.commit();
  const run = await analysis.start();
  const field = analysis.error?.field;
  if (field && /^plan\.(risks|lines|outputs|conditions|correlations)/.test(field)) {
    view.value.tab = 'editor';
    sheet.showFault(field.slice('plan.'.length), String(analysis.error?.message));
  } else if (run && view.value.tab === 'editor') {
    view.value.tab = run.options.plan.conditions.length > 0 ? 'covenants' : 'output';
  }
}
