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
import { changeOf, leadOf, tablesOf, type StudyContents } from './contents';
import { overridesTable } from './summary';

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

function withOwnWindow([summary, ...rest]: Section[]): Section[] {
  const text =
    'This pool’s factors rest on other dates than the adopted table, so neither that table nor its overrides apply.';
  return [{ ...summary, blocks: [{ type: 'note', tone: 'warning', text }, ...summary.blocks] }, ...rest];
}

function reservesSections(
  contents: StudyContents,
  run: StoredRun<ReservesOptions, ReservesResult>,
): Section[] {
  const { options, result } = run;
  const { base, currency, horizon } = result.fx;
  // A pool that is sized on a window of its own, such as a crisis, is meant to differ.
  const sameWindow = tablesOf(contents).filter(
    ({ run: stress, table }) =>
      options.from === stress.options.from &&
      (!options.to ||
        result.fx.quote?.date === table.currencies.find((each) => each.currency === currency)?.last),
  );
  if (sameWindow.length === 0 && leadOf(contents)) return withOwnWindow(run.sections);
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
  return change ? presentChange(change.result, change.options) : [];
}
