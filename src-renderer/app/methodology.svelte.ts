import type { Adoption, CurrencyChoices, SideChoices, StressOptions } from '#shared/factors/options';
import type { RatingScale } from '#shared/factors/rating-scale';
import { withSideChoices } from '#shared/factors/side-choices';
import {
  judgementsOf,
  withJudgements,
  withScale,
  type Judgements as OfPolicy,
} from '#shared/grid/judgements';
import type { Policy } from '#shared/grid/policy';
import { plain } from './bridge';
import { canonical } from './canonical';
import { grids } from './grids.svelte';
import { askText } from './questions.svelte';
import { remembered } from './remembered.svelte';

export type Judgements = Omit<OfPolicy, 'panel'>;

/** The team's standing judgements and rating scale: a view of each base's policy. Every change saves a version of it. */
class Methodology {
  /** A run's judgements that were taken over to explore with. They never reach the policy. */
  #borrowed = remembered<Record<string, { run: number; judgements: OfPolicy } | undefined>>(
    'judgements:borrowed',
    {},
  );

  /** Those that have any judgement. */
  get bases(): string[] {
    return grids.policies.flatMap(({ policy }) => {
      const { adoption, choices } = judgementsOf(policy);
      return adoption || Object.keys(choices).length > 0 ? [policy.base] : [];
    });
  }

  scaleOf(base: string): RatingScale {
    return this.#policy(base).ratingScale;
  }

  /** The policy's own, whatever is borrowed. */
  kept(base: string): Readonly<OfPolicy> {
    return judgementsOf(this.#policy(base));
  }

  of(base: string): Readonly<Judgements> {
    const { adoption, choices, evidence, groups } = this.#inUse(base);
    return { adoption, choices, evidence, groups };
  }

  /** The name of the dataset that stands in for the bundled panel of peers. */
  panelOf(base: string): string | undefined {
    return this.#inUse(base).panel;
  }

  borrowedFrom(base: string): number | undefined {
    return this.#borrowed.value[base]?.run;
  }

  borrow(base: string, run: number, change: Partial<OfPolicy>): void {
    const judgements = plain({ ...this.kept(base), ...change });
    const isOwn = canonical(judgements) === canonical(plain(this.kept(base)));
    this.#borrowed.value[base] = isOwn ? undefined : { run, judgements };
  }

  giveBack(base: string): void {
    delete this.#borrowed.value[base];
  }

  /** Null if the user cancels. */
  askReason(base: string, title: string, action: string, text = ''): Promise<string | null> {
    const saved = `This changes the policy for ${base}, and so its next grid. Your reason goes into its history.`;
    return askText({ title, text: `${text} ${saved}`.trim(), action }, 'Reason');
  }

  change(base: string, change: Partial<OfPolicy>, reason: string): Promise<void> {
    return this.#save(withJudgements(this.#policy(base), change), reason);
  }

  /** Sets some of one currency's own choices. `undefined` removes one. */
  choose(base: string, currency: string, change: CurrencyChoices, reason: string): Promise<void> {
    const choices = this.#choicesWith(base, [currency], (own) => ({ ...own, ...change }));
    return this.change(base, { choices }, reason);
  }

  /** The same for a family, block size or threshold, which hold for one side. */
  tune(
    { base, side }: Pick<StressOptions, 'base' | 'side'>,
    currency: string,
    change: SideChoices,
    reason: string,
  ): Promise<void> {
    const choices = this.#choicesWith(base, [currency], (own) => withSideChoices(own, side, change));
    return this.change(base, { choices }, reason);
  }

  /** For every currency when `currency` is absent. Those in `overruled` then lose the method of their own. */
  adopt(base: string, adoption: Adoption, currency?: string, overruled: string[] = []): Promise<void> {
    if (currency) return this.choose(base, currency, { adoption }, adoption.reason);
    const choices = this.#choicesWith(base, overruled, (own) => ({ ...own, adoption: undefined }));
    return this.change(base, { adoption, choices }, adoption.reason);
  }

  saveScale(base: string, scale: RatingScale, reason: string): Promise<void> {
    return this.#save(withScale(this.#policy(base), scale), reason);
  }

  #policy(base: string): Policy {
    return grids.policyFor(base).policy;
  }

  #inUse(base: string): OfPolicy {
    return this.#borrowed.value[base]?.judgements ?? this.kept(base);
  }

  #choicesWith(
    base: string,
    currencies: string[],
    change: (own?: CurrencyChoices) => CurrencyChoices,
  ): Judgements['choices'] {
    const choices = { ...this.kept(base).choices };
    for (const currency of currencies) {
      choices[currency] = plain(change(choices[currency]));
      if (Object.keys(choices[currency]).length === 0) delete choices[currency];
    }
    return choices;
  }

  async #save(policy: Policy, reason: string): Promise<void> {
    await grids.savePolicy(policy, reason);
    this.giveBack(policy.base);
  }
}

export const methodology = new Methodology();
