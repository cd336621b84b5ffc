import {
  column,
  columnsOf,
  table,
  type Cell,
  type NoteBlock,
  type RichCell,
  type TableBlock,
} from '../../document/blocks';
import { chart, type ChartBlock } from '../../document/chart';
import { counted, formatValue, listed } from '../../document/format';
import { DEFAULT_ADOPTED_METHOD } from '../../factors/options';
import { methodLabel } from '../../factors/wording';
import type { BacktestResult, PooledRow } from './result';
import { breachText, TUNED_METHODS } from '../../factors/evidence/track-record';
import { fullLabel, membersOf } from './present/wording';
import { PEER_METHODS } from '../../factors/options';

/** Up to this many times nominal, a method is taken to have kept its promise, given how rough the ratio is. */
const TOLERATED_TIMES = 1.5;
/** Pinball losses are shown in units of this. */
const PINBALL_UNIT = 1e-4;
/** Where no method has this many episodes, the ranking rests on how mild a method is, and little else. */
const TELLING_EPISODES = 5;

export const TIMES_FORMAT = { decimals: 1 };
export const PINBALL_FORMAT = { decimals: 3 };
export const PINBALL_LABEL = 'Pinball loss × 10⁴';
export const TIMES_KEY = `Amber is above ${TOLERATED_TIMES} times nominal.`;

export function timesCell(times: number | null): RichCell {
  if (times === null) return { value: null, tone: 'muted' };
  const tone = times > TOLERATED_TIMES ? 'warning' : undefined;
  return { value: times, tone };
}

export function scaledPinball(pinball: number | null): number | null {
  return pinball === null ? null : pinball / PINBALL_UNIT;
}

/** Lowest pinball loss first. */
export function ranking({ pooled }: BacktestResult): PooledRow[] {
  return [...pooled].sort((a, b) => (a.pinball ?? Number.MAX_VALUE) - (b.pinball ?? Number.MAX_VALUE));
}

/** The lowest pinball loss among the methods that faced the most windows: missing a crisis earns no lead. */
export function leaderOf(result: BacktestResult): PooledRow | undefined {
  const most = Math.max(...result.pooled.map(({ windows }) => windows));
  return ranking(result).find(({ windows }) => windows > 0 && windows === most);
}

function worstYear({ years }: BacktestResult, { method, breaches }: PooledRow): Cell {
  if (breaches === 0) return null;
  const worst = years
    .filter((each) => each.method === method)
    .reduce((a, b) => (b.breaches > a.breaches ? b : a));
  return `${worst.year} (${formatValue(worst.breaches / breaches, { percentDecimals: 0 })})`;
}

function caveatsOf(result: BacktestResult, { method, untested }: PooledRow): string[] {
  return [
    untested > 0 && `It had no factor for ${counted(untested, 'window')}, which are left out of its figures.`,
    ...membersOf(result, method).flatMap(({ id, label }) => [
      TUNED_METHODS.includes(id) &&
        `The constants of ${label} were chosen on public rates up to 2026, so a test on those years flatters it.`,
      PEER_METHODS.includes(id) && `The default groups behind ${label} were labelled with hindsight.`,
    ]),
  ].filter((caveat) => typeof caveat === 'string');
}

export function leagueTable(result: BacktestResult): TableBlock {
  const leader = leaderOf(result);
  const rows = ranking(result).map((row): Cell[] => [
    {
      value: fullLabel(result, row.method),
      strong: row === leader,
      notes: caveatsOf(result, row),
    },
    row.windows,
    row.breaches,
    row.episodes,
    timesCell(row.timesNominal),
    { value: scaledPinball(row.pinball), strong: row === leader },
    row.meanFactor,
    worstYear(result, row),
  ]);
  return table('league', {
    title: 'League table, lowest pinball loss first',
    columns: [
      column('method', 'Method'),
      ...columnsOf({ windows: 'Windows', breaches: 'Breaches', episodes: 'Episodes' }, 'integer'),
      column('timesNominal', 'Times nominal', TIMES_FORMAT),
      column('pinball', PINBALL_LABEL, PINBALL_FORMAT),
      column('meanFactor', 'Mean factor', 'factor'),
      column('worstYear', 'Worst year'),
    ],
    rows,
    caption:
      `Times nominal is 1 for a method that keeps its promise. ${TIMES_KEY} Pinball loss charges for breaches and for ` +
      'needless harshness, so lower is better. A lower mean factor is the price of prudence. The worst year is ' +
      'shown with its share of the breaches.',
  });
}

export function prudenceChart(result: BacktestResult): ChartBlock {
  return chart('prudence', {
    title: 'The price of prudence',
    half: true,
    x: { label: 'Mean stress factor (lower is harsher)', format: { decimals: 2 } },
    y: { label: 'Breaches (times nominal)', min: 0 },
    series: result.pooled.flatMap(({ method, meanFactor, timesNominal }, colour) => {
      if (meanFactor === null || timesNominal === null) return [];
      const name = methodLabel(result, method);
      return [
        { name, draw: 'points' as const, colour, points: [{ x: meanFactor, y: timesNominal, label: name }] },
      ];
    }),
    guides: [{ axis: 'y', at: 1, label: 'As promised' }],
    caption: 'The best method is near the line, and as far to the right as it can be.',
  });
}

function costText(leader: PooledRow, own: PooledRow, leaderLabel: string): string {
  const [before, after] = [own, leader].map(({ meanFactor }) => formatValue(meanFactor, 'factor'));
  return `Moving to ${leaderLabel} takes the mean factor from ${before} to ${after}.`;
}

/** What the league table says, and how far it can be trusted. */
export function verdictNotes(result: BacktestResult): NoteBlock[] {
  const leader = leaderOf(result);
  if (!leader) return [];
  const { confidence, pooled } = result;
  const label = fullLabel(result, leader.method);
  const lead = pooled.length > 1 ? `${label} has the lowest pinball loss.` : undefined;
  const sentences = [`${lead ? 'It' : label} ${breachText(leader, confidence)}.`];
  // Exact is the same law as the methodology's own method, without the noise.
  const own = [DEFAULT_ADOPTED_METHOD, 'exact']
    .map((id) => pooled.find(({ method, windows }) => method === id && windows > 0))
    .find(Boolean);
  if (own && own !== leader) {
    const what = own.method === DEFAULT_ADOPTED_METHOD ? 'method' : 'law';
    sentences.push(
      `${methodLabel(result, own.method)}, the methodology’s own ${what}, ${breachText(own, confidence)}.`,
      costText(leader, own, label),
    );
  }
  const notes: NoteBlock[] = [{ type: 'note', tone: 'verdict', lead, text: sentences.join(' ') }];

  const suspects = result.warnings.flatMap(
    ({ code, currency }) => (code === 'suspect-quotes' && currency) || [],
  );
  if (suspects.length > 0) {
    const text = `A break or spike in ${listed(suspects)} is scored as a real move, and may decide this ranking.`;
    notes.push({ type: 'note', tone: 'warning', lead: 'Check the data first.', text });
  }

  const episodes = Math.max(...pooled.map((row) => row.episodes));
  if (episodes < TELLING_EPISODES) {
    notes.push({
      type: 'note',
      tone: 'warning',
      lead: 'Too little happened to choose on.',
      text:
        `No method had ${episodes === 0 ? 'a breach' : `more than ${counted(episodes, 'episode')}`}, and in a calm test the mildest method wins whatever its tail. ` +
        'Test more currencies, or a period with a crisis in it, before adopting one.',
    });
  } else if (pooled.every(({ timesNominal }) => (timesNominal ?? Infinity) > TOLERATED_TIMES)) {
    notes.push({
      type: 'note',
      tone: 'warning',
      lead: 'No method here kept its promise.',
      text: `Each was breached more than ${TOLERATED_TIMES} times as often as it should be. Look at which currencies and years the breaches come from: no method foresees the end of a peg.`,
    });
  }
  return notes;
}
