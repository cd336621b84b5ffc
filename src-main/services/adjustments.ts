import type { SpliceRequest } from '#shared/api/datasets';
import { longDate, toDay, type IsoDate } from '#shared/dates';
import { InputError } from '#shared/errors';
import { quotationText } from '#shared/import/reading';
import { applyAdjustments, describeAdjustment, multiplierText } from '#shared/rates/adjustments';
import { seriesFor } from '#shared/rates/crosses';
import { misreadsIn } from '#shared/rates/findings';
import { samePair, type Pair } from '#shared/rates/pair';
import {
  pairName,
  type Adjustment,
  type Decision,
  type RateData,
  type RateSeries,
} from '#shared/rates/series';
import {
  confirming,
  corrected,
  openMisreads,
  withConfirmations,
  type Confirmation,
} from '#shared/rates/settling';
import { describeJoin, joinedAt, type SpliceJoin } from '#shared/rates/splice';
import { logAction } from '../store/audit';
import { addVersion, listVersions, requireDataset } from '../store/datasets';
import { loadSnapshot, type Snapshot } from '../store/snapshots';
import { inTransaction, type Db } from '../store/workspace';
import { loadRateData } from './rate-data';

interface Seen {
  id: number;
  version: number;
}

export function storedPair({ series }: Snapshot, pair: Pair): RateSeries {
  const found = series.find((each) => samePair(each, pair));
  if (!found) throw new InputError(`The dataset has no pair ${pairName(pair)}.`);
  return found;
}

function withPair({ series }: Snapshot, replacement: RateSeries): RateSeries[] {
  return series.map((each) => (samePair(each, replacement) ? replacement : each));
}

/** Makes a new version from the newest, and logs it. Earlier versions, and so earlier runs, are untouched. */
function revise(
  db: Db,
  { id, version }: Seen,
  change: (snapshot: Snapshot) => { next: Snapshot; summary: string },
): void {
  inTransaction(db, () => {
    const { name, source } = requireDataset(db, id, version);
    const { next, summary } = change(loadSnapshot(db, source.hash));
    if (applyAdjustments(next.series, next.adjustments).some(({ days }) => days.length === 0)) {
      throw new InputError('That would leave the pair without a quote.', 'date');
    }
    addVersion(db, id, next, { kind: 'adjustment', summary });
    logAction(db, 'adjustment', { kind: 'dataset', id }, `"${name}" version ${version + 1}. ${summary}`);
  });
}

function adding(
  series: RateSeries[],
  earlier: Adjustment[],
  adjustment: Adjustment,
): { next: Snapshot; summary: string } {
  return {
    next: { series, adjustments: [...earlier, adjustment] },
    summary: `${pairName(adjustment)}: ${describeAdjustment(adjustment)} Reason: ${adjustment.reason}`,
  };
}

export function adjust(
  db: Db,
  seen: Seen,
  adjustment: Extract<Decision, { kind: 'exclude' | 'rescale' }>,
): void {
  revise(db, seen, (snapshot) => {
    const { days } = storedPair(snapshot, adjustment);
    const [day, pair, date] = [toDay(adjustment.date), pairName(adjustment), longDate(adjustment.date)];
    const { kind } = adjustment;
    if (
      snapshot.adjustments.some(
        (other) => other.kind === kind && other.date === adjustment.date && samePair(other, adjustment),
      )
    ) {
      throw new InputError(
        `${pair} already has ${kind === 'exclude' ? 'an exclusion' : 'a rescaling'} on ${date}.`,
        'date',
      );
    }
    if (kind === 'exclude' && !days.includes(day))
      throw new InputError(`${pair} has no quote on ${date}.`, 'date');
    if (kind === 'rescale' && days[0] >= day)
      throw new InputError(`${pair} has no quote before ${date}.`, 'date');
    if (kind === 'rescale' && adjustment.factor === 1)
      throw new InputError('A factor of 1 changes nothing.', 'factor');
    return adding(snapshot.series, snapshot.adjustments, adjustment);
  });
}

export function confirmMove(db: Db, { id, version, ...move }: Seen & Required<Confirmation>): void {
  revise(db, { id, version }, (snapshot) => {
    const [added] = withConfirmations(snapshot, [move]).slice(snapshot.adjustments.length);
    if (!added) throw new InputError(`The move on ${longDate(move.date)} is already confirmed.`, 'date');
    return adding(snapshot.series, snapshot.adjustments, added);
  });
}

/** Closes the likely misread that starts on `date`: as right after all, or by its correction. */
export function settleMisread(
  db: Db,
  request: Seen & Required<Confirmation> & { by: 'confirming' | 'correcting' },
): void {
  revise(db, request, (snapshot) => {
    const { series, adjustments } = snapshot;
    const misread = openMisreads(adjustments, request).find(({ date }) => date === request.date);
    if (!misread)
      throw new InputError(`${pairName(request)} has no open misread from ${longDate(request.date)}.`);
    if (request.by === 'confirming')
      return adding(
        series,
        adjustments.filter((each) => each !== misread),
        confirming(misread, request.reason),
      );
    const next = corrected(snapshot, misread);
    const { date, until, correction = { ...misread, units: 1 } } = misread;
    const summary = `${pairName(misread)}: the quotes from ${longDate(date)} to ${longDate(until)} are now read as ${quotationText(correction)}. Reason: ${request.reason}`;
    return { next, summary };
  });
}

/** Those that shape a pair's quotes before `date`. A cross rests on other pairs, so each that may be a leg counts. */
function adjustmentsBefore({ series, adjustments }: RateData, pair: Pair, date: IsoDate): Adjustment[] {
  const shared = ({ base, currency }: Pair): number =>
    [base, currency].filter((code) => code === pair.base || code === pair.currency).length;
  const needed = series.some((each) => shared(each) === 2) ? 2 : 1;
  return adjustments.filter(
    (each) =>
      shared(each) >= needed && each.kind !== 'misread' && (each.kind !== 'exclude' || each.date < date),
  );
}

function spliced(
  db: Db,
  snapshot: Snapshot,
  request: SpliceRequest,
): { series: RateSeries; join: SpliceJoin; source: string; inherited: Adjustment[] } {
  const { older, date } = request;
  const own = storedPair(snapshot, request);
  const later = snapshot.adjustments.find(
    (each) => each.kind === 'splice' && samePair(each, own) && each.date <= date,
  );
  if (later) {
    throw new InputError(
      `${pairName(own)} is already spliced on ${longDate(later.date)}. Choose an earlier date, or withdraw that splice.`,
      'date',
    );
  }
  if (older.id === request.id && samePair(older, own))
    throw new InputError('Choose another dataset or another pair.', 'older');
  const { source } = requireDataset(db, older.id);
  const data = loadRateData(db, source);
  const theirs = seriesFor(data, older.base, older.currency);
  const [doubt] = misreadsIn(theirs).filter((each) => each.date < date);
  if (doubt) throw new InputError(`${doubt.reason} Settle that in "${source.name}" first.`, 'older');
  const series = joinedAt(
    { ...theirs, rates: theirs.rates.map((rate) => rate * older.factor) },
    own,
    toDay(date),
  );
  return {
    series,
    inherited: adjustmentsBefore(data, older, date),
    join: describeJoin(applyAdjustments([series], snapshot.adjustments)[0], toDay(date)),
    source: `${pairName(older)} in "${source.name}" version ${source.version}${older.factor === 1 ? '' : `, multiplied by ${multiplierText(older.factor)}`}`,
  };
}

export function previewSplice(db: Db, request: SpliceRequest): SpliceJoin {
  return spliced(db, loadSnapshot(db, requireDataset(db, request.id).source.hash), request).join;
}

export function splice(db: Db, request: SpliceRequest & { reason: string }): void {
  revise(db, request, (snapshot) => {
    const { series, source, inherited } = spliced(db, snapshot, request);
    const { base, currency, date, reason } = request;
    return adding(withPair(snapshot, series), snapshot.adjustments, {
      kind: 'splice',
      base,
      currency,
      date,
      source,
      reason,
      ...(inherited.length > 0 && { inherited }),
    });
  });
}

/** The pair with the quotes that it had before the splice put back. */
function unspliced(db: Db, id: number, snapshot: Snapshot, adjustment: Adjustment): RateSeries {
  const isSplice = (each: Adjustment): boolean => each.kind === 'splice' && samePair(each, adjustment);
  if (snapshot.adjustments.some((each) => isSplice(each) && each.date < adjustment.date)) {
    throw new InputError('Withdraw the splice at the earlier date first.');
  }
  for (const { hash } of listVersions(db, id)) {
    const earlier = loadSnapshot(db, hash);
    const own = earlier.series.find((each) => samePair(each, adjustment));
    if (!own || earlier.adjustments.some((each) => isSplice(each) && each.date === adjustment.date)) continue;
    return joinedAt(own, storedPair(snapshot, adjustment), toDay(adjustment.date));
  }
  throw new Error('No version comes before the splice.');
}

export function withdraw(db: Db, request: Seen & { position: number; reason: string }): void {
  revise(db, request, (snapshot) => {
    const adjustment = snapshot.adjustments.at(request.position);
    if (!adjustment) throw new InputError('That adjustment is no longer in the dataset.');
    if (adjustment.kind === 'misread')
      throw new InputError('A likely misread is settled by confirming or correcting it.');
    const reopened = adjustment.kind === 'confirm' && adjustment.misread ? [adjustment.misread] : [];
    const series =
      adjustment.kind === 'splice'
        ? withPair(snapshot, unspliced(db, request.id, snapshot, adjustment))
        : snapshot.series;
    return {
      next: { series, adjustments: snapshot.adjustments.toSpliced(request.position, 1, ...reopened) },
      summary: `${pairName(adjustment)}: withdrew "${describeAdjustment(adjustment)}" Reason: ${request.reason}`,
    };
  });
}

export function restore(db: Db, request: Seen & { earlier: number; reason: string }): void {
  revise(db, request, () => {
    const earlier = listVersions(db, request.id).find(({ version }) => version === request.earlier);
    if (!earlier) throw new InputError(`The dataset has no version ${request.earlier}.`);
    return {
      next: loadSnapshot(db, earlier.hash),
      summary: `Went back to version ${earlier.version}. Reason: ${request.reason}`,
    };
  });
}
