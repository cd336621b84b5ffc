import { createHash } from 'node:crypto';
import type { Task } from '#shared/compute';
import { longDate } from '#shared/dates';
import { counted, listed } from '#shared/document/format';
import type { FileContent } from '#shared/import/formats';
import { totalOf, type ImportPreview, type SpliceOffer } from '#shared/import/preview';
import type { ReadingOptions } from '#shared/import/reading';
import { applyAdjustments } from '#shared/rates/adjustments';
import { misreadsIn } from '#shared/rates/findings';
import type { Reference } from '#shared/rates/likeness';
import { overviewOf } from '#shared/rates/overview';
import { invertedPair, samePair } from '#shared/rates/pair';
import { outlineOf } from '#shared/rates/rate-chart';
import { inWindow } from '#shared/rates/returns';
import { pairName, type Adjustment, type RateSeries } from '#shared/rates/series';
import {
  afterImport,
  isConfirmed,
  openMisreads,
  withConfirmations,
  withCorrectionsIn,
} from '#shared/rates/settling';
import { extendSeries, type PairChange } from '#shared/rates/versions';
import { namingFile } from '../ambiguity';
import { openSheets } from '../files/open';
import { readRates } from '../rates/read-rates';
import { bundledReferences, misreadsAmong, screeningWarnings, withVendorsUnits } from '../screening';
import { continuedDataset, type StoredDataset } from './matching';
import { readRemembering } from './remembered';

export interface ImportRequest extends FileContent {
  options: ReadingOptions;
  /** Whether answers given for earlier files may be added to `options`. */
  remember: boolean;
  /** The dataset to extend, or null for a new one. When absent, the one that the file continues. */
  into?: number | null;
  stored: StoredDataset[];
}

export interface ImportPlan {
  fileName: string;
  fileHash: string;
  preview: ImportPreview;
  /** All the series of the version that would be stored. */
  series: RateSeries[];
  adjustments: Adjustment[];
}

function freeName(fileName: string, stored: readonly StoredDataset[]): string {
  const stem =
    fileName
      .replace(/(\.\w{2,4})?(\.gz)?$/, '')
      .trim()
      .slice(0, 190) || 'Rates';
  for (let copy = 1; ; copy++) {
    const name = copy === 1 ? stem : `${stem} (${copy})`;
    if (!stored.some((dataset) => dataset.name === name)) return name;
  }
}

/** Before a splice a pair has another source's quotes, and the file's own must not be mixed in among them. */
function afterSplices(series: RateSeries, target?: StoredDataset): RateSeries[] {
  const splices =
    target?.adjustments.filter((each) => each.kind === 'splice' && samePair(each, series)) ?? [];
  const kept = splices.reduce((rest, { date }) => inWindow(rest, { from: date }), series);
  return kept.days.length > 0 ? [kept] : [];
}

function updateWarnings({ name, adjustments }: StoredDataset, changes: readonly PairChange[]): string[] {
  const overtaken = adjustments.flatMap((adjustment) => {
    const revisions = changes.find((change) => samePair(change, adjustment))?.revisions ?? [];
    const [pair, date] = [pairName(adjustment), longDate(adjustment.date)];
    if (adjustment.kind === 'exclude' && revisions.some((revision) => revision.date === adjustment.date)) {
      return [
        `The file revises the excluded ${pair} quote of ${date}. It stays excluded until you withdraw that adjustment.`,
      ];
    }
    return adjustment.kind === 'rescale' && revisions.some((revision) => revision.date < adjustment.date)
      ? [
          `The file revises ${pair} quotes before the rescaling of ${date}. If they are now in the new unit, withdraw the rescaling.`,
        ]
      : [];
  });
  const revised = totalOf(changes, 'revised');
  const rewritten = revised > 5 && revised > totalOf(changes, 'unchanged');
  return rewritten
    ? [
        `The file revises most of the quotes that it shares with "${name}" (${counted(revised, 'quote')}), so it may come from another source.`,
        ...overtaken,
      ]
    : overtaken;
}

function inverseNotes(series: readonly RateSeries[], stored: readonly StoredDataset[]): string[] {
  return stored.flatMap(({ name, bundled, series: theirs }) => {
    const inverses = series.filter((each) => theirs.some((other) => samePair(other, invertedPair(each))));
    if (bundled || inverses.length === 0) return [];
    const pairs = inverses
      .slice(0, 4)
      .map((each) => `${pairName(each)} is the inverse of ${pairName(invertedPair(each))}`);
    return [`${listed(pairs)}, which "${name}" already has.`];
  });
}

/** Where the dataset has a pair the other way round, the two would lie side by side, and no analysis would read both. */
function spliceOffer(series: readonly RateSeries[], target?: StoredDataset): SpliceOffer | null {
  for (const each of series) {
    const theirs = target?.series.find((other) => samePair(other, invertedPair(each)));
    if (theirs && !target?.series.some((other) => samePair(other, each)))
      return { base: each.base, currency: each.currency, isOlder: each.days[0] < theirs.days[0] };
  }
  return null;
}

/** A dataset as a check on a file, without what is in doubt itself. */
function referenceOf({ name, series, adjustments }: StoredDataset): Reference {
  return {
    name,
    series: applyAdjustments(series, adjustments).filter((each) => misreadsIn(each).length === 0),
  };
}

/** Works out all that an import would store and show. Storing it is then one short transaction. */
export const planImportTask: Task<ImportRequest, ImportPlan> = {
  name: 'import.plan',
  run: ({ options: given, remember, into, stored: before, ...file }) =>
    namingFile(file.fileName, async () => {
      const { fileName, bytes } = file;
      const sheets = await openSheets(file);
      const bundled = await bundledReferences();
      const answered = remember
        ? readRemembering(sheets, given, before, (read) => withVendorsUnits(read, bundled))
        : {
            reading: withVendorsUnits(readRates(sheets, given), bundled),
            options: given,
            rememberedFrom: null,
          };
      const { reading, options, rememberedFrom } = answered;
      const stored = before.map((dataset) => ({ ...dataset, ...withCorrectionsIn(dataset, reading.series) }));
      const target =
        into === undefined
          ? continuedDataset(reading, fileName, stored)
          : stored.find(({ id }) => id === into);
      const incoming = reading.series.flatMap((each) => afterSplices(each, target));
      const { series, changes } = extendSeries(target?.series ?? [], incoming);

      const others = stored.filter((dataset) => !dataset.bundled && dataset !== target);
      const own = [...(target ? [target] : []), ...others].map(referenceOf);
      const found = misreadsAmong(incoming, [...bundled, ...own]);
      const fresh = found.filter((each) => !isConfirmed(each, target?.adjustments ?? []));
      const opened = afterImport(target ?? { series: [], adjustments: [] }, incoming, changes, fresh);
      const adjustments = reading.question
        ? opened
        : withConfirmations({ series, adjustments: opened }, options.confirmed);
      const misreads = fresh.filter((each) => openMisreads(adjustments, each).length > 0);
      const splice = spliceOffer(reading.series, target);
      // Findings are those of the dataset as it would be, so that a jump at the join shows too.
      const adjusted = applyAdjustments(series, adjustments);
      const preview: ImportPreview = {
        ...reading,
        series: reading.series.map((each) => {
          const overview = overviewOf(each);
          const whole = adjusted.find((other) => samePair(other, each));
          const findings = whole
            ? overviewOf(whole).findings.filter(({ date, until }) => (until ?? date) >= overview.first)
            : overview.findings;
          return { ...overview, findings, outline: outlineOf(each) };
        }),
        notes: [...reading.notes, ...inverseNotes(reading.series, stored)],
        warnings: [
          ...reading.warnings,
          ...screeningWarnings(reading.series, { found, open: misreads }, [...own, bundled[0]]),
          ...(target ? updateWarnings(target, changes) : []),
        ],
        misreads,
        splice,
        options,
        rememberedFrom,
        into: target ? { id: target.id, name: target.name, version: target.version } : null,
        changes,
        suggestedName: freeName(fileName, stored),
      };
      return {
        fileName,
        fileHash: createHash('sha256').update(bytes).digest('hex'),
        preview,
        series,
        adjustments,
      };
    }),
};
