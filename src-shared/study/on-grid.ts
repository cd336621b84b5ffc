import type { ReservesOptions } from '../analyses/reserves/options';
import type { ModelFactor, ReservesResult } from '../analyses/reserves/result';
import type { FactorSource } from '../analyses/reserves/sizing';
import type { StoredRun } from '../analyses/run';
import { toDay } from '../dates';
import type { Block, Section } from '../document/blocks';
import { counted } from '../document/format';
import { ratingAt } from '../factors/rating-scale';
import { cellFinder, SOURCES, type Grid } from '../grid/grid';
import { MAX_GAP_DAYS } from '../rates/returns';
import type { StudyContents } from './contents';

type GridRun = StoredRun<unknown, Grid>;

export function gridSummaryBlocks({ gridStanding, study }: StudyContents, { sections }: GridRun): Block[] {
  return [
    {
      type: 'note',
      id: 'grid',
      tone: 'info',
      text: `The factors are those of ${gridStanding?.label}.`,
    },
    ...(study.gridChange?.blocks.slice(0, 1) ?? []),
    ...(sections.find(({ id }) => id === 'summary')?.blocks ?? []),
  ];
}

export function gridChangeSections({ study: { gridChange } }: StudyContents): Section[] {
  return gridChange
    ? [{ id: 'changes', title: 'What changed', newPage: true, blocks: gridChange.blocks }]
    : [];
}

/** A pool that is sized on a window of its own, such as a crisis, is meant to differ. */
export function sharesWindow({ policy, cutOff }: Grid, { from, to }: ReservesOptions): boolean {
  const endsAlike = !to || !cutOff || Math.abs(toDay(to) - toDay(cutOff)) <= MAX_GAP_DAYS;
  return endsAlike && (from === undefined || from === policy?.from);
}

/** The grid's cells for a pool, at its maturity or else the next longer horizon. */
export function gridSource(
  { gridStanding }: StudyContents,
  { id, result: grid }: GridRun,
  { options, result: { fx } }: StoredRun<ReservesOptions, ReservesResult>,
): FactorSource {
  const find = cellFinder(grid.cells);
  const horizon = grid.horizons.find((months) => months >= fx.horizon);
  return (side, confidence): ModelFactor | undefined => {
    const rating = ratingAt(options.stress.ratingScale, confidence);
    const cell =
      grid.base === fx.base && rating && horizon
        ? find({ currency: fx.currency, side, rating, horizon })
        : undefined;
    if (cell?.factor == null) return undefined;
    const isBarred = cell.implausible && !gridStanding?.waived.includes('implausible');
    return {
      factor: cell.factor,
      method: `Grid ${id} (${SOURCES[cell.source].toLowerCase()})`,
      ...{ low: null, high: null, status: 'ok', reason: null },
      ...(isBarred && { implausible: 'the grid marks it as implausible' }),
      note: `This report’s grid, at ${cell.rating} and ${counted(cell.horizon, 'month')}.`,
    };
  };
}
