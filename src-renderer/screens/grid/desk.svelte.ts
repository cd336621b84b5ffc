import type { IsoDate } from '#shared/dates';
import { withRules } from '#shared/grid/assemble';
import type { Grid } from '#shared/grid/grid';
import type { Policy } from '#shared/grid/policy';
import { leadRating } from '#shared/grid/present/tables';
import { latestBuilt, type StoredGrid, type StoredGridSummary } from '#shared/grid/record';
import type { Rule } from '#shared/grid/rules';
import type { Side } from '#shared/rates/series';
import { grids } from '../../app/grids.svelte';
import { remembered } from '../../app/remembered.svelte';

export type GridTab = 'table' | 'rules' | 'checks' | 'changes' | 'policy' | 'approval';
export type Measure = 'factor' | 'loss' | 'change';

/** What the Grid screen shows, and the edits that lead from it to a new draft. */
class GridDesk {
  readonly view = remembered<{ tab: GridTab; side: Side; rating: string; measure: Measure }>('grid:view', {
    tab: 'table',
    side: 'depreciation',
    rating: 'AA',
    measure: 'factor',
  });
  /** Null follows the latest grid. */
  chosen = $state<number | null>(null);
  record = $state.raw<StoredGrid>();
  /** The rule in its dialog. `at` is its place in the policy, unless it is new. */
  editing = $state.raw<{ rule: Partial<Rule>; at?: number } | null>(null);
  #since = $state<number>();
  #awaited = $state.raw<Grid | null>(null);

  get ofBase(): StoredGridSummary[] {
    return grids.all.filter(({ base }) => base === grids.base);
  }

  get latestId(): number | undefined {
    return latestBuilt(grids.all, grids.base)?.id;
  }

  get id(): number | undefined {
    return this.ofBase.find(({ id }) => id === this.chosen)?.id ?? this.latestId ?? this.ofBase[0]?.id;
  }

  /** A rule's effect is shown at once, while its draft is being stored. */
  get grid(): Grid | undefined {
    return this.#awaited ?? this.record?.grid;
  }

  get policy(): Policy {
    return grids.policyFor(grids.base).policy;
  }

  /** Whether the grid on screen has the policy's present rules, so that an edit of one means what it seems to. */
  get isCurrent(): boolean {
    return (
      this.id === this.latestId &&
      JSON.stringify(this.grid?.policy?.rules) === JSON.stringify(this.policy.rules)
    );
  }

  get rating(): string {
    const ratings = this.grid?.ratings ?? [];
    return ratings.find((rating) => rating === this.view.value.rating) ?? leadRating({ ratings });
  }

  /** The grid to compare with: the user's choice, or else the last approved, or else the one before. */
  get since(): number | undefined {
    const others = this.ofBase.filter(({ id }) => id !== this.id);
    const earlier = others.filter(({ id }) => id < Number(this.id));
    return (
      others.find(({ id }) => id === this.#since) ??
      earlier.find(({ effective }) => effective) ??
      earlier[0] ??
      others[0]
    )?.id;
  }

  set since(id: number | undefined) {
    this.#since = id;
  }

  async build(to?: IsoDate): Promise<void> {
    this.chosen = null;
    const built = await grids.build(grids.base, to);
    if (built?.base === grids.base && this.chosen === null) this.record = built;
    if (!grids.building.busy) this.#awaited = null;
  }

  save(change: Partial<Policy>, reason: string): Promise<void> {
    return this.replace({ ...this.policy, ...change }, reason);
  }

  /** Resolves once the policy is saved. Its draft follows. */
  async replace(policy: Policy, reason: string): Promise<void> {
    const { grid, record } = this;
    const [was, is] = [this.policy, policy].map((each) => JSON.stringify({ ...each, rules: [] }));
    const isOfRules = was === is && this.isCurrent && record && grids.outdatedBy(record).length === 0;
    await grids.savePolicy(policy, reason);
    this.#awaited = grid && isOfRules ? withRules(grid, policy.rules) : null;
    void this.build();
  }
}

export const desk = new GridDesk();
