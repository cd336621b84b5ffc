import { createHash } from 'node:crypto';
import type { Task } from '#shared/compute';
import { longDate } from '#shared/dates';
import { counted, listed } from '#shared/document/format';
import type { FileContent } from '#shared/import/formats';
import { totalOf, type ImportPreview } from '#shared/import/preview';
import type { ReadingOptions } from '#shared/import/reading';
import { applyAdjustments } from '#shared/rates/adjustments';
import { directionWarnings } from '#shared/rates/likeness';
import { overviewOf } from '#shared/rates/overview';
import { invertedPair, samePair } from '#shared/rates/pair';
import { outlineOf } from '#shared/rates/rate-chart';
import { inWindow } from '#shared/rates/returns';
import { pairName, type RateSeries } from '#shared/rates/series';
import { extendSeries, type PairChange } from '#shared/rates/versions';
import { namingFile } from '../ambiguity';
import { openSheets } from '../files/open';
import { readRates } from '../rates/read-rates';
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

/** Works out all that an import would store and show. Storing it is then one short transaction. */
export const planImportTask: Task<ImportRequest, ImportPlan> = {
  name: 'import.plan',
  run: ({ fileName, bytes, options: given, remember, into, stored }) =>
    namingFile(fileName, async () => {
      const sheets = await openSheets({ fileName, bytes });
      const { reading, options, rememberedFrom } = remember
        ? readRemembering(sheets, fileName, given, stored)
        : { reading: readRates(sheets, given), options: given, rememberedFrom: null };
      const target =
        into === undefined
          ? continuedDataset(reading, fileName, stored)
          : stored.find(({ id }) => id === into);
      const incoming = reading.series.flatMap((each) => afterSplices(each, target));
      const { series, changes } = extendSeries(target?.series ?? [], incoming);

      const own = stored.filter((dataset) => !dataset.bundled && dataset !== target);
      // Loaded late, so that the sample does not slow the start of every computing process.
      const { sampleReference } = await import('../sample');
      const references = [
        ...(target ? [target] : []),
        ...own.map(({ name, series, adjustments }) => ({
          name,
          series: applyAdjustments(series, adjustments),
        })),
        sampleReference(),
      ];
      // Findings are those of the dataset as it would be, so that a jump at the join shows too.
      const adjusted = applyAdjustments(series, target?.adjustments ?? []);
      const preview: ImportPreview = {
        ...reading,
        series: reading.series.map((each) => {
          const overview = overviewOf(each);
          const whole = target && adjusted.find((other) => samePair(other, each));
          const findings = whole
            ? overviewOf(whole).findings.filter(({ date, until }) => (until ?? date) >= overview.first)
            : overview.findings;
          return { ...overview, findings, outline: outlineOf(each) };
        }),
        notes: [...reading.notes, ...inverseNotes(reading.series, stored)],
        warnings: [
          ...reading.warnings,
          ...directionWarnings(reading.series, references),
          ...(target ? updateWarnings(target, changes) : []),
        ],
        options,
        rememberedFrom,
        into: target ? { id: target.id, name: target.name, version: target.version } : null,
        changes,
        suggestedName: freeName(fileName, stored),
      };
      return { fileName, fileHash: createHash('sha256').update(bytes).digest('hex'), preview, series };
    }),
};
