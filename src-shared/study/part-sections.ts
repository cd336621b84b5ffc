import { presentChange } from '../analyses/change/present/sections';
import type { ReservesOptions } from '../analyses/reserves/options';
import { presentReserves } from '../analyses/reserves/present/sections';
import type { ReservesResult } from '../analyses/reserves/result';
import { resized, type FactorSource } from '../analyses/reserves/sizing';
import type { StoredRun } from '../analyses/run';
import { horizonCharts } from '../analyses/stress/present/charts';
import { ratingsSection } from '../analyses/stress/present/ratings';
import type { Section } from '../document/blocks';
import { factorAt, factorsOf } from '../factors/factor-table';
import { changeOf, leadGridOf, leadOf, tablesOf, type StudyContents } from './contents';
import { overridesTable } from './summary';
import { SIDES } from '../rates/series';
import { gridChangeSections, gridSource, sharesWindow } from './on-grid';

function leadSections(contents: StudyContents): Section[] {
  const [{ run, table }] = tablesOf(contents);
  const overridden = factorsOf(table).filter(({ override }) => override !== undefined);
  if (overridden.length === 0) return run.sections;
  return run.sections.map((section) => {
    if (section.id === 'horizons') return { ...section, blocks: horizonCharts(table) };
    if (section.id === 'ratings') return ratingsSection(table, run.options);
    const own = overridden.filter(({ currency }) => section.id === `currency:${currency}`);
    return own.length > 0 ? { ...section, blocks: [overridesTable(own), ...section.blocks] } : section;
  });
}

const OWN_WINDOW =
  'This pool’s factors rest on other dates than the adopted table, so neither that table nor its overrides apply.';
const NO_CELL = 'The grid has no factors for this pool’s currency, rating and maturity, so it keeps its own.';

function withWarning([summary, ...rest]: Section[], text: string): Section[] {
  return [{ ...summary, blocks: [{ type: 'note', tone: 'warning', text }, ...summary.blocks] }, ...rest];
}

function reservesSections(
  contents: StudyContents,
  run: StoredRun<ReservesOptions, ReservesResult>,
): Section[] {
  const { options, result } = run;
  const { base, currency, horizon } = result.fx;
  const grid = leadGridOf(contents);
  if (grid && base !== currency) {
    if (!sharesWindow(grid.result, options)) return withWarning(run.sections, OWN_WINDOW);
    const cells = gridSource(contents, grid, run);
    const onGrid = resized(result, options, cells);
    const sections = onGrid ? presentReserves(onGrid, options) : run.sections;
    return SIDES.every((side) => cells(side, result.fx.confidence ?? 0))
      ? sections
      : withWarning(sections, NO_CELL);
  }
  // A pool that is sized on a window of its own, such as a crisis, is meant to differ.
  const sameWindow = tablesOf(contents).filter(
    ({ run: stress, table }) =>
      options.from === stress.options.from &&
      (!options.to ||
        result.fx.quote?.date === table.currencies.find((each) => each.currency === currency)?.last),
  );
  if (sameWindow.length === 0 && leadOf(contents)) return withWarning(run.sections, OWN_WINDOW);
  const source: FactorSource = (side, confidence) =>
    sameWindow.flatMap(({ run: { id }, table }) => {
      const cell = factorAt(table, { base, side, currency, horizon, confidence });
      return cell?.factor == null ? [] : [{ ...cell, table, run: id }];
    })[0];
  const sized = resized(result, options, source);
  return sized ? presentReserves(sized, options) : run.sections;
}

/** A run's sections as this study prints them: a report gives one factor for a cell, the adopted one after overrides. */
export function partSections(contents: StudyContents, run: StoredRun): Section[] {
  if (run === leadOf(contents)) return leadSections(contents);
  return run.kind === 'reserves'
    ? reservesSections(contents, run as StoredRun<ReservesOptions, ReservesResult>)
    : run.sections;
}

export function changeSections(contents: StudyContents): Section[] {
  const change = changeOf(contents);
  return change ? presentChange(change.result, change.options) : gridChangeSections(contents);
}
