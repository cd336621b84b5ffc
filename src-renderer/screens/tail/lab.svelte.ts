import type { PlanOptions } from '#shared/analyses/plan/options';
import type { Plan } from '#shared/plans/plan';
import type { Run } from '#shared/analyses/run';
import { tailOptions, type TailOptions, type TailSource } from '#shared/analyses/tail/options';
import { TAIL_FAMILIES } from '#shared/tails/ranked-families';
import type { Losses, TailResult } from '#shared/tails/result';
import type { PickedFile } from '#shared/api/files';
import type { DataSource, Side } from '#shared/rates/series';
import { AnalysisState } from '../../app/analysis-state.svelte';
import { plain } from '../../app/bridge';
import { datasets } from '../../app/datasets.svelte';
import { remembered } from '../../app/remembered.svelte';
import { planEditor } from '../../app/plan-editor.svelte';
import { sampleFile } from './sample-file.svelte';

export type LabTab = 'overview' | 'fits' | 'gpd' | 'levels' | 'time' | 'johnson' | 'mixtures' | 'measures';
export type Settings = Omit<TailOptions, 'source'>;

interface Form {
  tab: LabTab;
  kind: TailSource['kind'];
  losses: Losses;
  currency: string;
  base: string;
  side: Side;
  keepZeros: boolean;
  output: string;
  period: number;
  draws: number;
  /** The plan or the rates of a run that was opened, where they are no longer the current ones. */
  pinnedPlan: Plan | null;
  pinnedRates: DataSource[] | null;
  settings: Settings;
}

export const EXAMPLE_MIXTURE: NonNullable<Settings['mixture']> = [
  { weight: 0.97, family: 'normal', location: 0, scale: 1 },
  { weight: 0.03, family: 'normal', location: 10, scale: 2 },
];

function settingsOf(options: TailOptions): Settings {
  return plain({ ...options, source: undefined });
}

function preferred(offered: string[], ...wanted: string[]): string {
  return [...wanted, ...offered].find((each) => offered.includes(each)) ?? wanted[0];
}

class Lab {
  #form = remembered<Form>('tail', {
    tab: 'overview',
    kind: 'sample',
    losses: 'high',
    currency: 'USD',
    base: 'EUR',
    side: 'depreciation',
    keepZeros: false,
    output: '',
    period: 1,
    draws: 20_000,
    pinnedPlan: null,
    pinnedRates: null,
    settings: settingsOf(tailOptions.parse({ source: { kind: 'mixture' } })),
  });

  /** Bind fields to this. */
  get form(): Form {
    return this.#form.value;
  }

  get plan(): Plan {
    return this.form.pinnedPlan ?? planEditor.body;
  }

  get bases(): string[] {
    return this.form.pinnedRates ? [this.form.base] : datasets.currencies;
  }

  get base(): string {
    return preferred(this.bases, this.form.base, 'EUR');
  }

  get currencies(): string[] {
    return this.form.pinnedRates ? [this.form.currency] : this.bases.filter((code) => code !== this.base);
  }

  get currency(): string {
    return preferred(this.currencies, this.form.currency, 'USD');
  }

  get output(): string {
    return preferred(
      this.plan.outputs.map(({ line }) => line),
      this.form.output,
    );
  }

  get period(): number {
    return Math.min(this.form.period, this.plan.periods.length);
  }

  get dated(): boolean {
    const { kind } = this.form;
    return kind === 'returns' || (kind === 'sample' && sampleFile.loaded?.sample.dates !== undefined);
  }

  /** Null until there is a sample. */
  get options(): TailOptions | null {
    const source = this.#source();
    const { settings } = this.form;
    const undated = {
      from: undefined,
      to: undefined,
      block: typeof settings.block === 'number' ? settings.block : undefined,
    };
    // A form that an earlier release remembered lists the families of its day.
    const rankedFamilies = TAIL_FAMILIES.map(({ id }) => id);
    return source && { source, ...plain({ ...settings, rankedFamilies, ...(!this.dated && undated) }) };
  }

  get sources(): DataSource[] {
    return this.form.kind === 'returns' ? plain(this.form.pinnedRates ?? datasets.sources) : [];
  }

  /** Choices made in one sample's units mean nothing in another's. */
  forgetCuts(): void {
    Object.assign(this.form.settings, { cut: undefined, threshold: undefined, tailFamily: undefined });
  }

  /** Starts on another sample. */
  turnTo(kind: Form['kind']): void {
    this.forgetCuts();
    const mixture = kind === 'mixture' ? plain(this.form.settings.mixture ?? EXAMPLE_MIXTURE) : undefined;
    Object.assign(this.form.settings, { from: undefined, to: undefined, block: undefined, mixture });
    Object.assign(
      this.form,
      { kind, losses: 'high', pinnedPlan: null, pinnedRates: null },
      kind === 'mixture' && { tab: 'mixtures' },
    );
    analysis.clear();
  }

  async take(file: PickedFile): Promise<void> {
    if (await sampleFile.read(file)) this.turnTo('sample');
  }

  /** One output of a plan that was simulated, with the same draws. */
  examine({
    plan,
    draws,
    confidence,
    seed,
    output,
    period,
  }: PlanOptions & Pick<Form, 'output' | 'period'>): void {
    this.turnTo('plan');
    Object.assign(this.form, { tab: 'overview', output, period, draws, pinnedPlan: this.#pinned(plan) });
    Object.assign(this.form.settings, { confidence, seed, rankBy: 'overall' });
  }

  takeOver(run: Run<TailOptions>): void {
    const { source } = run.options;
    this.turnTo(source.kind);
    this.form.settings = settingsOf(run.options);
    if (source.kind === 'sample') {
      sampleFile.adopt({ name: source.name, values: source.values, dates: source.dates });
      this.form.losses = source.losses;
    } else if (source.kind === 'plan') {
      const { output, period, draws } = source;
      Object.assign(this.form, { output, period, draws, pinnedPlan: this.#pinned(source.plan) });
    } else Object.assign(this.form, source);
    if (source.kind === 'returns') {
      const dataset = datasets.all.find((each) => each.source.hash === run.sources[0].hash);
      if (dataset) datasets.choose(dataset.id);
      else this.form.pinnedRates = run.sources;
    }
  }

  #pinned(plan: Plan): Plan | null {
    return JSON.stringify(plan) === JSON.stringify(planEditor.body) ? null : plain(plan);
  }

  #source(): TailSource | null {
    const { kind, losses, side, keepZeros, draws } = this.form;
    switch (kind) {
      case 'sample':
        return sampleFile.loaded && { kind, ...sampleFile.loaded.sample, losses };
      case 'returns':
        return { kind, currency: this.currency, base: this.base, side, keepZeros };
      case 'plan':
        return { kind, plan: plain(this.plan), output: this.output, period: this.period, draws };
      case 'mixture':
        return { kind, draws, losses };
    }
  }
}

export const lab = new Lab();

export const analysis: AnalysisState<TailOptions, TailResult> = new AnalysisState({
  kind: 'tail',
  schema: tailOptions,
  settleMs: 150,
  request() {
    const { options, sources } = lab;
    return options && { options, sources };
  },
  onView: () => (lab.form.tab = 'overview'),
  takeOver: (run) => lab.takeOver(run),
});
