import {
  diagnosticsOptions,
  type DiagnosticsOptions,
  type Panel,
} from '#shared/analyses/diagnostics/options';
import type { StoredRun } from '#shared/analyses/run';
import { choicesFor, type SideChoices } from '#shared/factors/options';
import type { DataSource } from '#shared/rates/series';
import type { AnalysisRequest } from '../../app/analysis-state.svelte';
import { plain } from '../../app/bridge';
import { datasets } from '../../app/datasets.svelte';
import { methodology } from '../../app/methodology.svelte';
import { remembered } from '../../app/remembered.svelte';
import {
  shownHorizon,
  stressCurrency,
  stressForm,
  studyOptions,
  tickedCurrencies,
} from '../../app/stress-form.svelte';
import type { IsoDate } from '#shared/dates';
import type { CellPlace } from '#shared/grid/grid';
import type { Policy } from '#shared/grid/policy';
import { withSideChoices } from '#shared/factors/side-choices';
import { panelSources } from '../../app/peer-panel';
import { toast } from '../../app/toasts.svelte';

const USUAL_CURRENCY = 'USD';

interface Form {
  panel: Panel;
  options: DiagnosticsOptions;
  /** The id of the dataset that is compared. */
  compareWith: number | null;
  /** The data of a stored run that was opened, which may have been superseded since. */
  pinned: DataSource[] | null;
  /** The Stress factors screen as it was when its options were last taken over. */
  followed: string;
}

/** What the user was last looking at on the Stress factors screen. */
function examined(): { currency?: string; horizon: number } {
  const ticked = tickedCurrencies();
  const currency = ticked.find((code) => code === stressCurrency.value) ?? ticked[0];
  return { currency, horizon: shownHorizon(stressForm.value.horizons) };
}

function stressState(): string {
  return JSON.stringify([studyOptions(), examined(), datasets.current?.source.hash]);
}

/** A copy of the study's options to experiment on. Nothing goes back to the study until it is kept. */
class WorkbenchForm {
  #form = remembered<Form>('workbench', {
    panel: 'fit',
    options: diagnosticsOptions.parse({ currency: USUAL_CURRENCY }),
    compareWith: null,
    pinned: null,
    followed: '',
  });

  /** Bind fields to this. */
  get value(): Form {
    return this.#form.value;
  }

  /** Those that the dataset can price against the base. */
  get currencies(): string[] {
    const { options, pinned } = this.value;
    return pinned ? [options.currency] : datasets.currencies.filter((code) => code !== options.base);
  }

  get currency(): string {
    const wanted = [this.value.options.currency, USUAL_CURRENCY, ...this.currencies];
    return wanted.find((code) => this.currencies.includes(code)) ?? wanted[0];
  }

  /** What is being tried for this currency. */
  get tried(): SideChoices {
    return choicesFor(this.value.options, this.currency);
  }

  /** What the policy has for this currency, at this base and side. */
  get kept(): SideChoices {
    const { base, side } = this.value.options;
    return choicesFor({ ...methodology.kept(base), side }, this.currency);
  }

  /** What a kept choice holds for. */
  get scopeText(): string {
    const { base, side } = this.value.options;
    return `${side} of ${this.currency} against ${base}`;
  }

  /** Whether the base, side or window is no longer that of the Stress factors screen. */
  get strayed(): boolean {
    return (['base', 'side', 'from', 'to'] as const).some(
      (name) => this.value.options[name] !== stressForm.value[name],
    );
  }

  requestFor(panels: readonly Panel[]): AnalysisRequest {
    const { currency } = this;
    const { options, pinned, compareWith } = this.value;
    const second = datasets.all.filter(({ id }) => id === compareWith).map(({ source }) => source);
    const own = pinned ? pinned.slice(0, options.ownPanel && -1) : [...datasets.sources, ...second];
    const peers = pinned ? pinned.slice(own.length) : panelSources(options.base);
    return {
      options: {
        ...options,
        currency,
        panels,
        choices: { [currency]: options.choices[currency] ?? {} },
        ownPanel: peers.length > 0 || undefined,
      },
      sources: [...own.slice(0, panels.includes('comparisons') ? 2 : 1), ...peers],
    };
  }

  /** What was tried against one base says nothing about another. */
  setBase(base: string): void {
    const { adoption, choices } = plain(methodology.of(base));
    Object.assign(this.value.options, { base, adoption, choices });
  }

  try(change: SideChoices): void {
    const { choices, side } = this.value.options;
    choices[this.currency] = withSideChoices(choices[this.currency], side, change);
  }

  /** Asks why, and saves a version of the policy. */
  async keep(what: string, chosen: (reason: string) => SideChoices): Promise<void> {
    const { options } = this.value;
    const reason = await methodology.askReason(
      options.base,
      `Keep ${what} for ${this.scopeText}`,
      'Keep the choice',
    );
    if (reason === null) return;
    const choices = chosen(reason);
    await methodology.tune(options, this.currency, choices, reason);
    toast('Kept in the policy. Run the Stress factors screen again, or build a grid, to apply it.');
    this.try(choices);
    this.value.followed = stressState();
  }

  /** Takes over the Stress factors screen's options if they have changed, so that experiments outlive a glance elsewhere. */
  follow(): void {
    if (this.value.followed !== stressState()) this.examine();
  }

  examine(): void {
    const { currency = this.currency, horizon } = examined();
    this.reset(currency, horizon);
  }

  /** Starts from a grid's cell, with the window and settings that it was built on. */
  examineCell({
    policy,
    to,
    currency,
    horizon,
    side,
    rating,
  }: CellPlace & { policy: Policy; to: IsoDate }): void {
    this.reset(currency, horizon);
    const { base, from, settings, choices, groups, ratingScale } = plain(policy);
    Object.assign(this.value.options, settings, {
      base,
      from,
      to,
      side,
      rating,
      confidence: undefined,
      choices,
      groups,
      ratingScale,
    });
  }

  /** Drops every experiment. The options that only the Workbench has stay. */
  reset(currency: string = this.currency, horizon: number = this.value.options.horizon): void {
    const study = plain({ ...studyOptions(), currencies: undefined, evidence: undefined });
    const { panels, lags, volatilityWindow, splitDate, compareFrom, compareTo } = this.value.options;
    const own = { currency, horizon, panels, lags, volatilityWindow, splitDate, compareFrom, compareTo };
    // Bootstraps take seconds, so here they wait to be asked for.
    const quick = { bootstrapTests: false, evtIntervals: false, parameterUncertainty: false };
    Object.assign(this.value, {
      options: { ...study, ...own, ...quick },
      pinned: null,
      followed: stressState(),
    });
  }

  /** Goes on with the newest version of the chosen dataset, and keeps the options. */
  unpin(): void {
    this.value.pinned = null;
  }

  takeOver(run: StoredRun): void {
    const options = plain(run.options as DiagnosticsOptions);
    const rates = run.sources.slice(0, (run.options as DiagnosticsOptions).ownPanel && -1);
    const [first, second] = rates.map(({ hash }) => datasets.all.find(({ source }) => source.hash === hash));
    if (first) datasets.choose(first.id);
    const superseded = !first || (rates.length > 1 && !second);
    this.#form.value = {
      panel: this.value.panel,
      options,
      compareWith: second?.id ?? null,
      pinned: superseded ? run.sources : null,
      followed: stressState(),
    };
  }
}

export const workbench = new WorkbenchForm();
