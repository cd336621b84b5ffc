import { longDate } from '../../../dates';
import { familyLabel } from '../../../distributions/families';
import {
  column,
  columnsOf,
  table,
  type Block,
  type NoteBlock,
  type RichCell,
  type Section,
  type TableBlock,
} from '../../../document/blocks';
import { chart, type ChartBlock } from '../../../document/chart';
import { capitalised, counted, formatValue, listed, type ValueFormat } from '../../../document/format';
import { changedOptionsTable } from '../../../document/option-facts';
import { horizonColumns, horizonPages } from '../../../factors/cells';
import type { ChangeOptions, ComparedRun } from '../options';
import { CAUSES, type Cause, type ChangeResult, type FactorChange } from '../result';
import { methodName } from '../../../factors/methods/registry';
import { stressOptions } from '../../../factors/options';

const SIGNED: ValueFormat = { decimals: 4, signed: true };
const WITHIN_NOISE =
  'Within simulation noise: two runs of one model with different seeds could differ this much.';
const NO_SPLIT = 'Not split: a step between the two runs has no factor.';
const OVERRIDE_EVENTS = {
  lapsed: 'its override lapsed',
  set: 'it was overridden',
  renewed: 'its override was set anew',
};
const MOST_MOVES = 12;

export function runName({ id, last }: ComparedRun): string {
  return `${id === null ? 'a run' : `run ${id}`} (data to ${longDate(last)})`;
}

function sizeOf({ change }: FactorChange): number {
  return Math.abs(change ?? 0);
}

/** Each currency's largest move, the largest first: neighbouring horizons would only repeat it. */
function largestMoves({ changes }: ChangeResult): FactorChange[] {
  const bySize = changes.filter((cell) => sizeOf(cell) > 0).sort((one, other) => sizeOf(other) - sizeOf(one));
  return bySize.filter((cell, at) => bySize.findIndex(({ currency }) => currency === cell.currency) === at);
}

function changeCell(cell: FactorChange, threshold: number): RichCell {
  if (cell.change === null) {
    return { value: null, notes: [`No factor in the ${cell.after === null ? 'later' : 'earlier'} run.`] };
  }
  const withinNoise = sizeOf(cell) <= (cell.noiseBand ?? 0);
  const notes = cell.override ? [`${capitalised(OVERRIDE_EVENTS[cell.override])}.`] : [];
  const plain = { value: cell.change, format: SIGNED, notes };
  if (sizeOf(cell) < threshold) return { ...plain, tone: withinNoise ? 'muted' : undefined };
  return { ...plain, tone: 'highlight', strong: true, notes: withinNoise ? [WITHIN_NOISE] : notes };
}

function changeTables({ changes }: ChangeResult, threshold: number): TableBlock[] {
  const currencies = [...new Set(changes.map(({ currency }) => currency))];
  return horizonPages([...new Set(changes.map(({ horizon }) => horizon))]).map((horizons) =>
    table(`changes:${horizons[0]}`, {
      title: 'Change in each adopted factor',
      columns: horizonColumns('Currency', horizons),
      rows: currencies.map((currency) => [
        { value: currency, strong: true },
        ...changes
          .filter((cell) => cell.currency === currency && horizons.includes(cell.horizon))
          .map((cell) => changeCell(cell, threshold)),
      ]),
      caption: `A fall is more prudent. Moves of ${threshold} or more are highlighted, and smaller ones are grey if they are within simulation noise.`,
    }),
  );
}

/** The shares of the software and of overrides are mostly nil, and then have no column. */
function causesOf({ changes }: ChangeResult): Cause[] {
  return (Object.keys(CAUSES) as Cause[]).filter(
    (cause) => !['software', 'overrides'].includes(cause) || changes.some(({ causes }) => causes?.[cause]),
  );
}

function splitTable(
  title: string,
  cells: FactorChange[],
  result: ChangeResult,
  threshold: number,
): TableBlock {
  const causes = causesOf(result);
  return table('causes', {
    title,
    columns: [
      column('currency', 'Currency'),
      column('horizon', 'Horizon (months)', 'integer'),
      ...columnsOf({ before: 'Before', after: 'After' }, 'factor'),
      column('change', 'Change', SIGNED),
      ...causes.map((cause) => column(cause, CAUSES[cause], SIGNED, 'Of which')),
      column('noiseBand', 'Noise band (±)', 'factor'),
    ],
    rows: cells.map((cell) => [
      cell.currency,
      cell.horizon,
      cell.before,
      cell.after,
      changeCell(cell, threshold),
      ...causes.map((cause): RichCell =>
        cell.causes
          ? { value: cell.causes[cause] ?? 0, tone: cell.causes[cause] ? undefined : 'muted' }
          : { value: null, notes: [NO_SPLIT] },
      ),
      cell.noiseBand,
    ]),
    caption:
      'The causes are applied from left to right, on the same random numbers until the seed and paths change, and add up to the change. ' +
      'The noise band is how far two independent simulations of one model differ, at 95%.',
  });
}

/** Only where several causes are at work: one cause would repeat the table. */
function splitChart(moves: FactorChange[]): ChartBlock[] {
  const causes = (Object.keys(CAUSES) as Cause[]).filter((cause) =>
    moves.some((move) => move.causes?.[cause]),
  );
  if (causes.length < 2) return [];
  return [
    chart('largest-moves', {
      title: 'The largest moves, by cause',
      horizontal: true,
      x: {
        label: '',
        categories: moves.map(({ currency, horizon }) => `${currency}, ${counted(horizon, 'month')}`),
      },
      y: { label: 'Change in the stress factor', format: SIGNED },
      series: causes.map((cause) => ({
        name: CAUSES[cause],
        draw: 'bars',
        stack: 'causes',
        points: moves.map((move, x) => ({ x, y: move.causes?.[cause] ?? null })),
      })),
    }),
  ];
}

/** The comparison in a few sentences, for its own section and for a report's summary. */
export function changeNote(result: ChangeResult, { before, threshold }: ChangeOptions): NoteBlock {
  const past = result.changes.filter((cell) => sizeOf(cell) >= threshold).length;
  const largest = largestMoves(result)
    .slice(0, 3)
    .map(
      (move) =>
        `${move.currency} at ${counted(move.horizon, 'month')} (${formatValue(move.change, SIGNED)}, to ${formatValue(move.after, 'factor')}${move.override ? `, as ${OVERRIDE_EVENTS[move.override]}` : ''})`,
    );
  const named = (id: string | null): string => (id === null ? 'none' : familyLabel(id));
  const families = result.families.map(
    ({ currency, before, after }) => `${currency} (${named(before)} to ${named(after)})`,
  );
  const moved =
    largest.length === 0
      ? 'No factor moved.'
      : `${past === 0 ? 'None' : past} of ${counted(result.changes.length, 'factor')} moved by ${threshold} or more.`;
  const sentences = [
    result.changes.length === 0 ? 'The runs have no currency and horizon in common.' : moved,
    largest.length > 0 && `The largest ${largest.length > 1 ? 'moves are' : 'move is'} ${listed(largest)}.`,
    families.length > 0 && `The fitted family changed for ${listed(families)}.`,
    result.revised.length > 0 && `Earlier quotes were revised for ${listed(result.revised)}.`,
    result.added.length > 0 && `New in this run: ${listed(result.added)}.`,
    result.dropped.length > 0 && `No longer in it: ${listed(result.dropped)}.`,
  ];
  return {
    type: 'note',
    tone: 'verdict',
    lead: `Since ${runName(before)}.`,
    text: sentences.filter(Boolean).join(' '),
  };
}

export function presentChange(result: ChangeResult, options: ChangeOptions): Section[] {
  const { before, after, threshold } = options;
  const moves = largestMoves(result);
  const blocks: Block[] = [
    changeNote(result, options),
    ...changeTables(result, threshold),
    ...(moves.length > 0
      ? [splitTable('The largest move of each currency, and its causes', moves, result, threshold)]
      : []),
    ...splitChart(moves.slice(0, MOST_MOVES)),
    ...changedOptionsTable(
      { ...before.options, to: before.last },
      { ...after.options, to: after.last },
      { schema: stressOptions, methodName },
    ),
  ];
  return [
    { id: 'changes', title: 'What changed', blocks, newPage: true },
    {
      id: 'all-changes',
      title: 'Every change and its causes',
      workbookOnly: true,
      blocks: [splitTable('Every change and its causes', result.changes, result, threshold)],
    },
  ];
}
