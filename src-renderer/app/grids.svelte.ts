import type { IsoDate } from '#shared/dates';
import { policyAmong } from '#shared/grid/judgements';
import type { Policy } from '#shared/grid/policy';
import { datasetOf } from '#shared/grid/policy-data';
import type { StoredPolicy } from '#shared/grid/policy-history';
import type { PublishFormat } from '#shared/grid/published';
import { latestBuilt, type StoredGrid, type StoredGridSummary } from '#shared/grid/record';
import { call } from './bridge';
import { datasets } from './datasets.svelte';
import { announceSaved } from './files';
import { remembered } from './remembered.svelte';
import { Work } from './work.svelte';

/** The workspace's policies and grids. A draft is built here, so that it goes on while the user looks elsewhere. */
class Grids {
  /** Newest first. */
  all = $state.raw<StoredGridSummary[]>([]);
  policies = $state.raw<StoredPolicy[]>([]);
  readonly building = new Work();
  #base = remembered<string | null>('grid:base', null);
  #published = remembered<number[]>('grid:published', []);
  #opened: Record<number, Promise<StoredGrid>> = {};

  /** The base that the quarter's screens are about. */
  get base(): string {
    return this.#base.value ?? this.all[0]?.base ?? this.policies[0]?.policy.base ?? 'EUR';
  }

  set base(base: string) {
    this.#base.value = base;
  }

  /** Every base that has a policy or a grid. */
  get bases(): string[] {
    const named = [
      this.base,
      ...this.policies.map(({ policy }) => policy.base),
      ...this.all.map(({ base }) => base),
    ];
    return named.filter((base, at) => named.indexOf(base) === at).sort();
  }

  /** Version 0 is the defaults. */
  policyFor(base: string): Pick<StoredPolicy, 'version' | 'policy'> {
    return (
      this.policies.find(({ policy }) => policy.base === base) ?? {
        version: 0,
        policy: policyAmong(this.policies, base),
      }
    );
  }

  /** An effect that calls this runs again whenever the list changes, and with it a grid's status. */
  open(id: number): Promise<StoredGrid> {
    void this.all;
    return (this.#opened[id] ??= call('grids.open', { id }));
  }

  /** What has changed since a grid was built. */
  outdatedBy({ base, sources, policyVersion }: StoredGrid): ('rates' | 'policy')[] {
    const { version, policy } = this.policyFor(base);
    const isNewest =
      datasetOf(policy, datasets.all)?.source.hash === sources[0]?.hash &&
      datasets.all.find(({ name }) => name === policy.panel)?.source.hash === sources.at(1)?.hash;
    return [
      ...(isNewest ? [] : ['rates' as const]),
      ...((policyVersion ?? 0) === version ? [] : ['policy' as const]),
    ];
  }

  async refresh(): Promise<void> {
    const [all, policies] = await Promise.all([call('grids.list'), call('policies.list')]);
    this.policies = policies;
    this.#opened = {};
    this.all = all;
  }

  /** Saves the next version of a base's policy. It builds nothing. */
  async savePolicy(policy: Policy, reason: string): Promise<void> {
    const edited = this.policyFor(policy.base).version;
    try {
      await call('policies.save', { policy, reason, edited });
    } finally {
      this.policies = await call('policies.list');
    }
  }

  async publish({ id, effective }: StoredGridSummary, format: PublishFormat): Promise<void> {
    const name = await call('grids.publish', { id, format });
    announceSaved(name);
    if (name && effective && !this.isPublished(id)) this.#published.value = [...this.#published.value, id];
  }

  /** From the window, since its approval. */
  isPublished(id: number): boolean {
    return this.#published.value.includes(id);
  }

  /** A draft from the policy. It keeps the latest grid's cut-off until there are new rates. */
  build(base: string = this.base, to?: IsoDate, { unasked = false } = {}): Promise<StoredGrid | undefined> {
    return this.building.do(async (control) => {
      const summary = latestBuilt(this.all, base);
      const latest = summary && (await this.open(summary.id).catch(() => undefined));
      const keeps = latest && !this.outdatedBy(latest).includes('rates') && !this.policyFor(base).policy.to;
      const built = await call(
        'grids.build',
        { base, to: to ?? ((keeps && latest.cutOff) || undefined), unasked },
        control,
      );
      const all = await call('grids.list');
      this.#opened[built.id] = Promise.resolve(built);
      this.all = all;
      return built;
    });
  }
}

export const grids = new Grids();
