import { toDay, toIso, type Day, type IsoDate } from '../dates';
import { warning, type Warning } from '../document/warnings/warning';
import type { Side } from '../rates/series';
import { FALLBACK_GROUP, groupOf, membersOf, type GroupEdits, type PeerGroup } from './groups';
import { imfPanel } from './imf-panel';
import type { Panel } from './panel';
import { poolOf, type Pool } from './pool';
import type { PoolSummary } from './summary';

const OLD_PANEL_DAYS = 3 * 365;
const EPISODES_KEPT = 10;

/** Who a currency's peers are, and how much of their history may be seen. */
export interface PeerScope {
  cutOff: Day;
  /** The team's own. Absent for the bundled one. */
  panel?: Panel;
  groups?: GroupEdits;
  /** Whose factors this currency takes, whichever pool it is a member of. */
  group?: PeerGroup;
}

export async function panelFor({ panel }: Pick<PeerScope, 'panel'>): Promise<Panel> {
  return panel ?? imfPanel();
}

export interface Peers {
  pool: Pool;
  warnings: Warning[];
  summaryAt(horizon: number): PoolSummary;
}

function oldPanel(last: IsoDate, cutOff: Day): Warning[] {
  return cutOff - toDay(last) >= OLD_PANEL_DAYS
    ? [warning('old-panel', { last, cutOff: toIso(cutOff) })]
    : [];
}

/** Throws `Unavailable` where the panel lacks the base. */
export async function peersOf(
  { base, currency }: { base: string; currency: string },
  side: Side,
  scope: PeerScope,
): Promise<Peers> {
  const { cutOff, groups } = scope;
  const panel = await panelFor(scope);
  const listed = scope.group ?? groupOf(currency, groups);
  const group = listed ?? FALLBACK_GROUP;
  const pool = poolOf(panel, { members: membersOf(group, groups), base, side, cutOff });
  const { members, first, last } = pool;
  return {
    pool,
    warnings: [...(listed ? [] : [warning('no-group', { currency, group })]), ...oldPanel(last, cutOff)],
    summaryAt: (horizon) => {
      const episodes = pool.episodes(horizon).slice(0, EPISODES_KEPT);
      return {
        group,
        panel: panel.name,
        first,
        last,
        members,
        horizon,
        excesses: pool.fit(horizon).excesses,
        episodes,
      };
    },
  };
}
