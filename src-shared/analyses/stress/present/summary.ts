import { longDate, toDay } from '../../../dates';
import { familyLabel } from '../../../distributions/families';
import {
  table,
  type Block,
  type NoteBlock,
  type RichCell,
  type Section,
  type TableBlock,
} from '../../../document/blocks';
import { asSentence, counted, formatValue, listed } from '../../../document/format';
import { WARNING_KINDS } from '../../../document/warnings/kinds';
import { warningNotes } from '../../../document/warnings/notes';
import { isSerious } from '../../../document/warnings/warning';
import { adoptedWarnings, warnedCurrencies } from '../../../factors/adopted-warnings';
import { factorRow, horizonColumns, horizonPages, withoutDetail } from '../../../factors/cells';
import {
  adoptedMethods,
  choicesFor,
  DEFAULT_ADOPTED_METHOD,
  methodSettings,
  type MethodSettings,
  type StressOptions,
} from '../../../factors/options';
import { verdictNote } from './verdict';
import { poolIn, type CurrencyResult, type StressResult } from '../../../factors/result';
import { adoptionText, confidenceText, methodLabel, windowOf } from '../../../factors/wording';
import { factorsOf, type FactorTable } from '../../../factors/factor-table';
import { findGrade, standingOf } from '../../../factors/rating-scale';
import { writeGroupEdits } from '../../../peers/groups';

/** With more currencies than this under one warning, their figures are left to their own pages. */
const MOST_WITH_EVIDENCE = 6;
const MOST_EXCEPTIONS = 3;
const STALE_AFTER_DAYS = 31;
const ENDS_EARLY = 'Its quotes end more than a month before those of the other currencies.';

function adoptedRow(
  result: FactorTable,
  options: StressOptions,
  { currency, last }: CurrencyResult,
  horizons: readonly number[],
): RichCell[] {
  const sole = adoptedMethods(options).join();
  const factors = factorsOf(result)
    .filter((cell) => cell.currency === currency && horizons.includes(cell.horizon))
    .map((cell) => {
      if (cell.method === sole || cell.factor === null) return cell;
      return {
        ...cell,
        note: [`From ${methodLabel(result, cell.method)}.`, cell.note].filter(Boolean).join(' '),
      };
    });
  const warnings = adoptedWarnings(result, currency).filter(isSerious);
  const [name, ...cells] = factorRow(currency, factors, warnings).map(withoutDetail);
  const newest = windowOf(result).last;
  const endsEarly = last && newest && toDay(newest) - toDay(last) > STALE_AFTER_DAYS;
  return [endsEarly ? { ...name, notes: [...(name.notes ?? []), ENDS_EARLY] } : name, ...cells];
}

/** The table that gets signed. There are several only where the horizons do not fit across a page. */
export function adoptedTables(result: FactorTable, options: StressOptions): TableBlock[] {
  return horizonPages(result.horizons).map((horizons, page) =>
    table(`adopted:${horizons[0]}`, {
      title: `Adopted stress factors against ${result.base}: ${result.side}, ${confidenceText(result)}${page > 0 ? ', continued' : ''}`,
      columns: horizonColumns('Currency', horizons),
      rows: result.currencies.map((detail) => adoptedRow(result, options, detail, horizons)),
    }),
  );
}

/** What a factor means, and the dates that it rests on. */
function meaningNote(result: StressResult, { ratingScale }: StressOptions): NoteBlock {
  const { first, last } = windowOf(result);
  const meaning =
    result.side === 'depreciation'
      ? `A factor is the share of its value in ${result.base} that a currency keeps over the horizon: 0.75 means that a quarter can be lost.`
      : `A liability in a currency can grow, in ${result.base}, by 1 / factor over the horizon: 0.80 means by a quarter.`;
  const dates = first && last ? ` The rates run from ${longDate(first)} to ${longDate(last)}.` : '';
  const grade = findGrade(ratingScale, result.rating ?? undefined);
  const standing = grade && standingOf(grade);
  const caveat = standing ? ` The confidence of ${result.rating} is ${standing}, not the methodology’s.` : '';
  const pool = result.currencies.map(({ models }) => poolIn(models)).find(Boolean);
  const panel = pool ? ` Peers are from ${pool.panel}, to ${longDate(pool.last)}.` : '';
  return { type: 'note', id: 'meaning', text: meaning + dates + panel + caveat };
}

/** `DKK and BGN`, or of a long table `every currency but CHF`. */
function namesText(named: readonly string[], { currencies }: StressResult): string {
  const others = currencies.map(({ currency }) => currency).filter((currency) => !named.includes(currency));
  if (named.length <= MOST_WITH_EVIDENCE || others.length > MOST_EXCEPTIONS) return listed(named);
  return others.length === 0 ? 'every currency' : `every currency but ${listed(others)}`;
}

/** One note for each kind of warning on the adopted factors, naming its currencies. */
function adoptedWarningNotes(result: StressResult): NoteBlock[] {
  const merged = [...warnedCurrencies(result)].map(([code, alike]) => {
    const { meaning = alike[0].finding, advice = '' } = WARNING_KINDS[code];
    const figures = alike.flatMap(({ currency, evidence }) => (evidence ? `${currency}: ${evidence}` : []));
    const shown = figures.length > 0 && alike.length <= MOST_WITH_EVIDENCE;
    const finding = shown ? `${meaning.slice(0, -1)} (${figures.join('; ')}).` : meaning;
    const named = alike.map(({ currency }) => currency);
    return { ...alike[0], whose: namesText(named, result), message: `${finding} ${advice}`.trim() };
  });
  return warningNotes(merged);
}

/** Which method is adopted, and every departure from the methodology with its reason. */
function adoptionNote(result: StressResult, options: StressOptions): NoteBlock {
  const methods = adoptedMethods(options);
  const named = adoptionText(result, methods).replace(/^t/, 'T');
  const general = options.adoption
    ? `${named}. Reason: ${asSentence(options.adoption.reason)}`
    : methods[0] === DEFAULT_ADOPTED_METHOD
      ? `${named}, the methodology’s own.`
      : `None is recorded, and the methodology’s own was not run. The table shows ${named}.`;
  const own = result.currencies.flatMap(({ currency }) => {
    const { adoption, family } = choicesFor(options, currency);
    return [
      adoption &&
        `For ${currency}, ${adoptionText(result, adoption.methods)}. Reason: ${asSentence(adoption.reason)}`,
      family &&
        `For ${currency}, the ${familyLabel(family.id)} family is chosen by hand. Reason: ${asSentence(family.reason)}`,
    ];
  });
  return { type: 'note', lead: 'Adopted method.', text: [general, ...own].filter(Boolean).join(' ') };
}

/** Settings that move the factors and differ from the methodology's must not pass unseen. */
function departureNotes(result: StressResult, options: StressOptions): NoteBlock[] {
  const usual = methodSettings();
  const described: [keyof MethodSettings & keyof StressOptions, string][] = [
    ['daysPerMonth', `${counted(options.daysPerMonth, 'daily draw')} a month`],
    ['keepZeros', 'daily returns of zero kept'],
    ['blockSize', `a block size of ${options.blockSize}`],
    ['threshold', `a threshold at the ${formatValue(options.threshold, 'confidence')} quantile`],
    ['evtConvention', 'the direct convention for GEV and POT'],
    ['garchStart', 'GARCH paths from today’s volatility'],
  ];
  const departures = described.filter(([name]) => options[name] !== usual[name]).map(([, text]) => text);
  if (result.currencies.some(({ models }) => poolIn(models))) {
    const edits = options.groups ?? {};
    if (Object.keys(edits).length > 0)
      departures.push(`changes to the peer groups (${writeGroupEdits(edits)})`);
  }
  if (departures.length === 0) return [];
  return [{ type: 'note', lead: 'Settings that are not the default:', text: `${listed(departures)}.` }];
}

export function summarySection(result: FactorTable, options: StressOptions): Section {
  const blocks: Block[] = [
    meaningNote(result, options),
    ...adoptedTables(result, options),
    adoptionNote(result, options),
    ...departureNotes(result, options),
    ...adoptedWarningNotes(result),
    verdictNote(result, options),
  ];
  return { id: 'summary', title: 'Summary', blocks };
}
