import { listed } from '#shared/document/format';
import {
  LEFT_OUT_BY_USER,
  parseQuotation,
  quotationText,
  type Quotation,
  type ReadingOptions,
} from '#shared/import/reading';
import { samePair } from '#shared/rates/pair';
import { pairName } from '#shared/rates/series';
import { Ambiguity, choicesOf } from '../ambiguity';
import { quoted } from '../cells/text';
import { FIELDS } from '../names/headings';
import { nameIn, type Name } from '../names/name-in-text';
import { publishersBasis, quotedOn, type Basis } from '../names/publishers';
import type { Cell, Sheet } from '../sheet';
import { footnotesIn, type Footnotes } from './footnotes';
import { isChosen, type Source } from './sources';

export const GIVEN_PAIR = 'The pair that you gave.';
export const PAIR_FROM_FILE_NAME = "The pair is taken from the file's name.";
/** Puts what the user named before all else, and keeps its own order. */
const GIVEN_FIRST = 100;
const GIVEN_BASIS = 'as you said';

/** A table's surroundings, which may name what its columns do not. */
export interface Surroundings {
  sheet: Sheet;
  header: Cell[][];
  firstRow: Cell[];
}

type PairName = Name & { kind: 'pair' };

function titlesOf({ sheet, header }: Surroundings): string[] {
  const lines = header.map((row) => row.filter((cell) => cell !== '').join(' '));
  return [
    ...(sheet.titles ?? []),
    ...lines.filter((_, at) => header[at].length <= 3 || at < header.length - 1),
  ];
}

function use(source: Source, { base, currency, units }: Quotation, reason: string): void {
  const trivial = base === currency;
  source.quotation = trivial ? null : { base, currency, units: Math.max(units, source.units) };
  source.used = !trivial;
  source.reason = trivial ? `It is ${base} against itself.` : reason;
}

function leaveOut(source: Source, reason: string): void {
  source.used = false;
  source.reason = reason;
}

function basisFor(
  bare: Source[],
  around: Surroundings,
  footnotes: Footnotes,
  { quotedPer, quotedIn }: ReadingOptions,
): Basis | null {
  const titles = titlesOf(around);
  const codes = bare.flatMap(({ name, keys }) =>
    name?.kind === 'code' && keys.length === 0 ? [name.code] : [],
  );
  const published = publishersBasis(
    [...titles, ...[...(around.header.at(-1) ?? []), ...around.firstRow].map(String)],
    codes,
  );
  const code = quotedIn ?? quotedPer;
  if (code && published && code !== published.code && codes.includes(code)) {
    throw new Ambiguity(
      'quotedPer',
      `The file's rates are quoted against ${published.code}, ${published.reason}, and ${code} is one of its columns. Any base can be chosen in an analysis.`,
    );
  }
  if (code) return { direction: quotedIn ? 'in' : 'per', code, reason: GIVEN_BASIS };
  const above = [...new Set(bare.map(({ column }) => column.name)), ...titles.map(nameIn)].filter(
    (name) => name?.kind === 'basis',
  );
  const stated = above.length > 0 || published ? above : footnotes.general;
  const agreed = stated.every(
    (each) => each.code === stated[0].code && each.direction === stated[0].direction,
  );
  return stated.length > 0 ? (agreed ? stated[0] : null) : published;
}

/** Bare codes such as `USD` or `100 JPY` take their other currency from the basis. */
function nameBareCodes(bare: Source[], usual: Basis, footnotes: Footnotes): void {
  for (const source of bare) {
    const { name } = source;
    if (name?.kind !== 'code' || (!name.known && usual.reason !== GIVEN_BASIS)) continue;
    const basis = footnotes.of(source) ?? usual;
    if (basis === 'unclear') {
      leaveOut(source, 'A note in the file says that it is quoted in another way. Give its pair.');
      continue;
    }
    if (name.other && ![name.code, name.other].includes(basis.code)) {
      leaveOut(source, `It is between ${name.code} and ${name.other}, and not against ${basis.code}.`);
      continue;
    }
    if (basis.direction === 'per' && name.units * source.units > 1) {
      const message = `${quoted(source.label)} is the price of ${Math.max(name.units, source.units)} ${name.code}, so its rates cannot be per one ${basis.code}. Say which currency they are priced in.`;
      throw new Ambiguity('quotedPer', message, choicesOf(['quotedIn']));
    }
    const { quotation, reason } = quotedOn(
      basis,
      (name.code === basis.code && name.other) || name.code,
      name.units,
    );
    use(source, quotation, reason);
  }
}

/** The one pair that the titles name, or the sheet's name, or for a market download the file's name. */
function surroundingPair(around: Surroundings, candidates: Source[]): PairName | null {
  const { sheet, header } = around;
  const pairsIn = (texts: Cell[]): PairName[] => texts.map(nameIn).filter((name) => name?.kind === 'pair');
  const fileName = sheet.fileName.replace(/^.*[/\\]|\.\w{2,4}$/g, '');
  // People name their own files either way round. Yahoo and investing.com, whose files have these columns, do not.
  const market = candidates.some(
    ({ column }) => column.field === 'range' || /close|last|price/i.test(column.heading),
  );
  const places = [
    pairsIn([...header.flat(), ...titlesOf(around)]),
    sheet.name === sheet.fileName ? [] : pairsIn([sheet.name]),
    pairsIn([fileName])
      .filter(({ certain }) => market || (certain && !/xudl/i.test(fileName)))
      .map((name) => ({ ...name, reason: PAIR_FROM_FILE_NAME })),
  ];
  const found = places.find((names) => names.length > 0) ?? [];
  const best = found.filter(({ certain }) => certain === found.some((each) => each.certain));
  return best.length > 0 && best.every((name) => samePair(name, best[0])) ? best[0] : null;
}

function areSeveralSeries(sources: Source[]): boolean {
  return sources.some(({ keys }) => String(keys) !== String(sources[0].keys));
}

function nameSinglePair(candidates: Source[], around: Surroundings, options: ReadingOptions): void {
  const given = options.pair === undefined ? null : parseQuotation(options.pair);
  const found = given ? { ...given, reason: GIVEN_PAIR } : surroundingPair(around, candidates);
  if (!found || areSeveralSeries(candidates)) return;
  const fitting = candidates.filter(
    ({ name }) => name?.kind !== 'code' || !name.known || [found.base, found.currency].includes(name.code),
  );
  if (fitting.length === 0 || (!given && fitting.length < candidates.length)) return;
  const rank = Math.min(...fitting.map((source) => source.rank));
  const best = fitting.filter((source) => source.rank === rank);
  if (best.some(({ column }) => column !== best[0].column)) {
    const labels = best.map(({ label }) => label);
    const message = `Several columns could hold ${pairName(found)}: ${listed(labels.slice(0, 12).map(quoted))}.`;
    throw new Ambiguity('columns', message, choicesOf(labels));
  }
  const units = best[0].name?.kind === 'code' && best[0].name.code === found.base ? best[0].name.units : 1;
  for (const source of fitting) use(source, { ...found, units: Math.max(units, found.units) }, found.reason);
}

function unnamedQuestion(candidates: Source[], hasBasis: boolean): Ambiguity {
  const labels = (sources: Source[]): string => {
    const rest = sources.length > 6 ? [`${sources.length - 6} more`] : [];
    return listed([...sources.slice(0, 6).map(({ label }) => quoted(label)), ...rest]);
  };
  const bare = candidates.filter(({ name }) => name?.kind === 'code');
  const hasTwo = ({ name }: Source): boolean => name?.kind === 'code' && name.other !== undefined;
  if (bare.length > 0 && !hasBasis && !(candidates.length === 1 && hasTwo(bare[0]))) {
    const lack = bare.every(hasTwo) ? 'which way round' : 'the currency that';
    return new Ambiguity(
      'quotedPer',
      `The file names ${labels(bare)}, but not ${lack} ${bare.length > 1 ? 'they are' : 'it is'} quoted${bare.every(hasTwo) ? '' : ' against'}.`,
    );
  }
  const unknown = candidates.filter(({ name }) => name?.kind === 'unknown-code');
  const rank = Math.min(...candidates.map((source) => source.rank));
  const best = candidates.filter((source) => source.rank === rank);
  const areRivals = new Set(best.map(({ column }) => column)).size > 1 && FIELDS[rank] !== 'side';
  const several =
    areSeveralSeries(candidates) || unknown.length > 1 || areRivals || (hasBasis && bare.length > 0);
  const message =
    unknown.length > 0
      ? `Tailmark does not know which pair is meant by ${labels(unknown)}.`
      : `The file does not name the pair of ${labels(candidates)}.`;
  return several
    ? new Ambiguity('pairs', message, choicesOf(best.map(({ label }) => label)))
    : new Ambiguity('pair', message);
}

/** Of the sources for one pair, keeps the close before the open, and the daily before the monthly. */
function keepBest(sources: Source[]): void {
  const best = new Map<string, Source>();
  const keyOf = ({ quotation }: Source): string => pairName(quotation as Quotation);
  const used = sources.filter((source) => source.used);
  for (const source of used)
    if (source.rank < (best.get(keyOf(source))?.rank ?? Infinity)) best.set(keyOf(source), source);
  for (const source of used) {
    const winner = best.get(keyOf(source)) as Source;
    if (source.rank > winner.rank) leaveOut(source, `${quoted(winner.label)} is read for this pair.`);
  }
}

/** What a label stands for: its series in whatever units, and of several figures for it those that are chosen. */
function mapped(sources: Source[], label: string, { columns }: ReadingOptions): Source[] {
  const exact = sources.filter((source) => source.label === label);
  const isAlike = ({ column, keys }: Source): boolean =>
    exact.some((other) => other.column === column && String(other.keys) === String(keys));
  const all = sources.filter((source) => (exact.length > 0 ? isAlike(source) : isChosen(source, label)));
  const chosen = all.filter((source) => columns?.some((wanted) => isChosen(source, wanted)));
  return chosen.length > 0 ? chosen : all;
}

/** Gives each source of one table its pair, or the reason why it is left out. Asks if none can be named. */
export function chooseSources(sources: Source[], around: Surroundings, options: ReadingOptions): void {
  const assignments = (options.pairs ?? []).map(({ label, pair }) => ({
    pair,
    matches: mapped(sources, label, options),
  }));
  const open: Source[] = [];
  for (const source of sources) {
    const { name } = source;
    const assigned = assignments.find(({ matches }) => matches.includes(source));
    const chosen = options.columns?.some((wanted) => isChosen(source, wanted));
    if (name?.kind === 'pair') use(source, name, name.reason);
    if (assigned?.pair) {
      use(source, parseQuotation(assigned.pair) as Quotation, GIVEN_PAIR);
      source.rank -= GIVEN_FIRST;
    } else if (assigned || chosen === false) leaveOut(source, LEFT_OUT_BY_USER);
    else if (!chosen && FIELDS[source.rank % FIELDS.length] === 'other')
      leaveOut(source, 'It is not a spot rate.');
    else if (name?.kind !== 'pair') open.push(source);
  }

  const bare = open.filter(({ name }) => name?.kind === 'code');
  const footnotes = footnotesIn(
    bare.length > 0
      ? [...titlesOf(around).filter((line) => /^[(*[†]/.test(line)), ...(around.sheet.notes ?? [])]
      : [],
  );
  const basis = basisFor(bare, around, footnotes, options);
  if (basis && bare.length > 0 && (options.pair === undefined || bare.length > 1))
    nameBareCodes(bare, basis, footnotes);
  if (!sources.some(({ used }) => used)) nameSinglePair(open, around, options);

  for (const source of open.filter(({ reason }) => reason === '')) {
    const { name } = source;
    if (name?.kind === 'unknown-code')
      leaveOut(source, `The ${name.publisher} code ${name.code} is not known.`);
    else
      leaveOut(
        source,
        name?.kind === 'code' && name.known ? 'It names only one currency.' : 'It does not name a pair.',
      );
  }
  if (open.length > 0 && !sources.some(({ used }) => used)) throw unnamedQuestion(open, basis !== null);
  keepBest(sources);

  const given = options.pair === undefined ? null : parseQuotation(options.pair);
  const read = sources.flatMap(({ used, quotation }) => (used && quotation ? [quotation] : []));
  if (given && read.length > 0 && !read.some((quotation) => samePair(quotation, given))) {
    const names = [...new Set(read.map(quotationText))];
    throw new Ambiguity(
      'pairs',
      `The file names its own pairs (${names.slice(0, 6).join(', ')}${names.length > 6 ? ', …' : ''}), and ${pairName(given)} is not among them.`,
      choicesOf(sources.filter(({ used }) => used).map(({ label }) => label)),
    );
  }
}
