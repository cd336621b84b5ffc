import type { CurrencyChoices, StressOptions } from '#shared/factors/options';
import {
  DEFAULT_RATING_SCALE,
  SCALE_DOCUMENT,
  type RatingScale,
  type SavedScale,
} from '#shared/factors/rating-scale';
import { call, plain } from './bridge';
import { remembered, savedSetting } from './remembered.svelte';

export type Judgements = Pick<StressOptions, 'adoption' | 'choices' | 'evidence' | 'groups'>;

/** The team's standing judgements and its rating scale. No other module knows where they are kept. */
class Methodology {
  scale = $state.raw<RatingScale>(DEFAULT_RATING_SCALE);
  #scaleId: number | undefined;
  #kept = remembered<Judgements>('methodology', { choices: {} });
  #panel = remembered<string | null>('methodology:panel', null);

  constructor() {
    // Release 1.0 kept them among the options of the Stress factors screen.
    const released = savedSetting<Judgements>('stress:options');
    if (released?.choices && !savedSetting('methodology')) this.judgements = released;
  }

  get judgements(): Readonly<Judgements> {
    const { adoption, choices, evidence, groups } = this.#kept.value;
    return { adoption, choices, evidence, groups };
  }

  set judgements({ adoption, choices, evidence, groups }: Judgements) {
    this.#kept.value = plain({ adoption, choices, evidence, groups });
  }

  /** The name of the dataset that stands in for the bundled panel of peers. */
  get panel(): string | undefined {
    return this.#panel.value ?? undefined;
  }

  set panel(name: string | undefined) {
    this.#panel.value = name ?? null;
  }

  change(change: Partial<Judgements>): void {
    this.judgements = { ...this.judgements, ...change };
  }

  /** Sets some of one currency's own choices. `undefined` removes one. */
  choose(currency: string, change: CurrencyChoices): void {
    const { choices } = this.judgements;
    const own = plain({ ...choices[currency], ...change });
    if (Object.keys(own).length > 0) choices[currency] = own;
    else delete choices[currency];
  }

  /** For every currency when `currency` is absent. */
  adopt(adoption: Judgements['adoption'], currency?: string): void {
    if (currency) this.choose(currency, { adoption });
    else this.change({ adoption });
  }

  async load(): Promise<void> {
    const saved = (await call('documents.list', { kind: SCALE_DOCUMENT.kind })).at(0);
    this.#scaleId = saved?.id;
    this.scale = (saved?.body as SavedScale | undefined)?.grades ?? DEFAULT_RATING_SCALE;
  }

  async saveScale(grades: RatingScale): Promise<void> {
    await call('documents.save', { id: this.#scaleId, ...SCALE_DOCUMENT, body: { grades } });
    await this.load();
  }
}

export const methodology = new Methodology();
