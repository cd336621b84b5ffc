import type { Adoption, CurrencyChoices, SideChoices, StressOptions } from '#shared/factors/options';
import {
  DEFAULT_RATING_SCALE,
  SCALE_DOCUMENT,
  type RatingScale,
  type SavedScale,
} from '#shared/factors/rating-scale';
import { call, plain } from './bridge';
import { remembered, savedSetting } from './remembered.svelte';
import { withSideChoices } from '#shared/factors/side-choices';

export type Judgements = Pick<StressOptions, 'adoption' | 'choices' | 'evidence' | 'groups'>;

/** The team's standing judgements, which hold for one base each, and its rating scale. No other module knows where they are kept. */
class Methodology {
  scale = $state.raw<RatingScale>(DEFAULT_RATING_SCALE);
  #scaleId: number | undefined;
  #kept = remembered<Record<string, Judgements | undefined>>('judgements', {});
  #panels = remembered<Record<string, string | undefined>>('judgements:panels', {});

  constructor() {
    // Release 1.0 kept them among the options of the Stress factors screen.
    const released = savedSetting<StressOptions>('stress:options');
    if (released?.choices && !savedSetting('judgements')) this.change(released.base, released);
  }

  /** Those that have any judgement. */
  get bases(): string[] {
    return Object.keys(this.#kept.value).filter((base) => {
      const { adoption, choices } = this.of(base);
      return adoption !== undefined || Object.keys(choices).length > 0;
    });
  }

  of(base: string): Readonly<Judgements> {
    const { adoption, choices = {}, evidence, groups } = this.#kept.value[base] ?? {};
    return { adoption, choices, evidence, groups };
  }

  change(base: string, change: Partial<Judgements>): void {
    const { adoption, choices, evidence, groups } = { ...this.of(base), ...change };
    this.#kept.value[base] = plain({ adoption, choices, evidence, groups });
  }

  /** The name of the dataset that stands in for the bundled panel of peers. */
  panelOf(base: string): string | undefined {
    return this.#panels.value[base];
  }

  choosePanel(base: string, name: string | undefined): void {
    this.#panels.value[base] = name;
  }

  /** Sets some of one currency's own choices. `undefined` removes one. */
  choose(base: string, currency: string, change: CurrencyChoices): void {
    this.#replace(base, currency, { ...this.of(base).choices[currency], ...change });
  }

  /** The same for a family, block size or threshold, which hold for one side. */
  tune({ base, side }: Pick<StressOptions, 'base' | 'side'>, currency: string, change: SideChoices): void {
    this.#replace(base, currency, withSideChoices(this.of(base).choices[currency], side, change));
  }

  /** For every currency when `currency` is absent. Those in `overruled` then lose the method of their own. */
  adopt(base: string, adoption: Adoption | undefined, currency?: string, overruled: string[] = []): void {
    if (currency) return this.choose(base, currency, { adoption });
    this.change(base, { adoption });
    for (const code of overruled) this.choose(base, code, { adoption: undefined });
  }

  #replace(base: string, currency: string, own: CurrencyChoices): void {
    const choices = { ...this.of(base).choices, [currency]: plain(own) };
    if (Object.keys(choices[currency]).length === 0) delete choices[currency];
    this.change(base, { choices });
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
