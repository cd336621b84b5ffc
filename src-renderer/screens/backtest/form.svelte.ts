import {
  backtestOptions,
  calibrationSettings,
  type BacktestOptions,
  type WalkForward,
} from '#shared/analyses/backtest/options';
import type { BacktestResult } from '#shared/analyses/backtest/result';
import { CHALLENGER } from '#shared/factors/evidence/track-record';
import { adoptedMethods } from '#shared/factors/options';
import { AnalysisState } from '../../app/analysis-state.svelte';
import { plain } from '../../app/bridge';
import { datasets } from '../../app/datasets.svelte';
import { remembered } from '../../app/remembered.svelte';
import { stressForm, studyOptions, tickedCurrencies } from '../../app/stress-form.svelte';
import { panelNameOf, panelSources } from '../../app/peer-panel';
import { methodology } from '../../app/methodology.svelte';

export type BacktestTab = 'league' | 'breakdown' | 'currency' | 'episodes' | 'coverage';

/** Both designs are kept, so that switching between them loses nothing. Empty dates follow the dataset. */
interface Form extends Omit<BacktestOptions, 'walkForward'> {
  design: 'walk-forward' | 'split';
  walkForward: Partial<WalkForward> & Pick<WalkForward, 'years'>;
}

const YEARS_BETWEEN = 3;
/** Enough for the 1,000 returns that a calibration waits for. */
const YEARS_BEFORE_FIRST = 5;
const FIRST_METHODS = ['bestfit', 'gev', 'pot', 'historical', 'garch', CHALLENGER];

/** What makes a backtest speak for the open study. Its end date is left out: a test needs what came after. */
function studyScope(): Omit<Form, 'design' | 'walkForward' | 'horizons' | 'methods'> {
  const study = plain({ ...studyOptions(), currencies: stressForm.value.currencies });
  const { base, side, from, currencies, confidence, rating, ratingScale } = study;
  return { base, side, from, currencies, confidence, rating, ratingScale, ...calibrationSettings(study) };
}

export const view = remembered<{ tab: BacktestTab; horizon: number }>('backtest:view', {
  tab: 'league',
  horizon: 1,
});
export const form = remembered<Form>('backtest:options', {
  ...studyScope(),
  design: 'walk-forward',
  walkForward: { years: YEARS_BETWEEN },
  horizons: [1, 3, 6],
  methods: FIRST_METHODS,
});

export function copyStudy(): void {
  const adopted = adoptedMethods(studyOptions()).filter(Boolean);
  Object.assign(form.value, studyScope(), {
    methods: [...form.value.methods, ...adopted.filter((id) => !form.value.methods.includes(id))],
    mostPrudentOf: adopted.length > 1 ? [...adopted] : undefined,
  });
}

/** The base that was chosen, unless this dataset lacks it. */
export function currentBase(): string {
  const { base } = form.value;
  return datasets.currencies.includes(base) ? base : (datasets.current?.pairs[0]?.base ?? base);
}

/** Dates that suit the years in which the base is quoted. */
export function suggested(): { firstYear: number; split: string } {
  const { from, to } = form.value;
  const pairs = (datasets.current?.pairs ?? []).filter(({ base, currency }) =>
    [base, currency].includes(currentBase()),
  );
  const years = pairs.flatMap(({ first, last }) => [parseInt(first), parseInt(last)]);
  const first = Math.max(Math.min(...years), from ? parseInt(from) : 0);
  const last = Math.min(Math.max(...years), to ? parseInt(to) : Infinity);
  return {
    firstYear: Math.min(first + YEARS_BEFORE_FIRST, last - 1),
    split: `${Math.min(Math.round(first + ((last - first) * 2) / 3), last - 1)}-12-31`,
  };
}

function currentOptions(): BacktestOptions {
  const { design, split, walkForward, mostPrudentOf, ...rest } = form.value;
  return {
    ...rest,
    groups: methodology.of(currentBase()).groups,
    base: currentBase(),
    currencies: rest.currencies && tickedCurrencies({ ...rest, base: currentBase() }),
    mostPrudentOf: mostPrudentOf?.length ? mostPrudentOf : undefined,
    ...(design === 'split'
      ? { split: split ?? suggested().split }
      : { walkForward: { ...walkForward, firstYear: walkForward.firstYear ?? suggested().firstYear } }),
  };
}

export const analysis = new AnalysisState<BacktestOptions, BacktestResult>({
  kind: 'backtest',
  schema: backtestOptions,
  request: () => ({
    options: currentOptions(),
    sources: [...datasets.sources, ...panelSources(currentBase())],
  }),
  onView: () => (view.value.tab = 'league'),
  async takeOver(run) {
    await datasets.chooseOwnerOf(run.sources[0]);
    const panel = await panelNameOf(run.sources);
    methodology.borrow(run.options.base, run.id, { groups: run.options.groups, panel });
    const { walkForward, ...options } = plain(run.options);
    form.value = {
      ...options,
      design: walkForward ? 'walk-forward' : 'split',
      walkForward: walkForward ?? { years: YEARS_BETWEEN },
    };
  },
});

/** Tests one currency as the Stress factors screen has it. */
export function examine({ currency, horizon }: { currency: string; horizon: number }): void {
  copyStudy();
  form.value.currencies = [currency];
  view.value = { tab: 'currency', horizon };
  void analysis.start();
}
