import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { gunzipSync } from 'node:zlib';
import { z } from 'zod';
import { bookOptions } from '#shared/analyses/book/options';
import { stored } from '#shared/analyses/grid/figures';
import { sourceField } from '#shared/api/endpoint';
import { InputError } from '#shared/errors';
import { MAX_FILE_BYTES } from '#shared/file-size';
import type { Grid } from '#shared/grid/grid';
import type { StoredGrid } from '#shared/grid/record';
import type { FileContent } from '#shared/import/formats';
import type { Adjustment } from '#shared/rates/series';
import { logHeadField, signedField } from '#shared/signing/statement';
import { replaceFile, writeWholeFile } from '../../export/write-file';
import { unlocked, writeLocked } from '../../signing/age';
import { logHead } from '../../store/log-chain';
import { packJson } from '../../store/packing';
import { loadSnapshot, type Snapshot } from '../../store/snapshots';
import { loadTeam } from '../../store/team';
import { bookRequest } from '../book/request';
import type { Services } from '../context';
import { gridThatIs } from './acts';
import { replacedBy, whyUnsized } from './effects';

const FORMAT = 'tailmark-review-1';

const gridField = z.object({
  name: z.string().nullable(),
  grid: z.custom<Grid>((grid) => stored.result.safeParse(grid).success),
  sources: z.array(sourceField),
  signatures: z.array(signedField),
});
export type CarriedGrid = z.infer<typeof gridField>;

const seriesField = z.object({
  base: z.string(),
  currency: z.string(),
  days: z.array(z.number()),
  rates: z.array(z.number()),
});
const memberField = z.object({
  name: z.string(),
  fingerprint: z.string(),
  publicKey: z.string(),
  enrolledAt: z.string(),
  retired: z.object({ at: z.string(), reason: z.string() }).nullable(),
});

/** JSON, in gzip. It carries inputs and signatures: the approver's own Tailmark works out the rest. */
const reviewField = z.object({
  format: z.literal(FORMAT),
  submitted: gridField,
  replaced: gridField.nullable(),
  /** Or why it could not be gathered. */
  book: z.union([z.string(), z.object({ options: bookOptions, sources: z.array(sourceField) })]),
  /** By hash. */
  data: z.record(
    z.string(),
    z.object({ series: z.array(seriesField), adjustments: z.array(z.custom<Adjustment>()) }),
  ),
  team: z.object({ members: z.array(memberField), secondSignature: z.boolean() }),
  log: logHeadField,
});
export type ReviewFile = z.infer<typeof reviewField>;

function carried({ name, grid, sources, acts }: StoredGrid): CarriedGrid {
  return { name, grid, sources, signatures: acts.map(({ signed }) => signed) };
}

function asJson({ series, adjustments }: Snapshot): ReviewFile['data'][string] {
  return {
    series: series.map(({ base, currency, days, rates }) => ({
      base,
      currency,
      days: [...days],
      rates: [...rates],
    })),
    adjustments,
  };
}

export function snapshotIn({ data }: ReviewFile, hash: string): Snapshot {
  const { series, adjustments } = data[hash] ?? { series: [], adjustments: [] };
  return {
    series: series.map(({ days, rates, ...pair }) => ({
      ...pair,
      days: Int32Array.from(days),
      rates: Float64Array.from(rates),
    })),
    adjustments,
  };
}

export async function exportReview(
  services: Services,
  id: number,
  path: string,
  passphrase?: string,
): Promise<void> {
  const { db } = services;
  const record = gridThatIs(db, id, 'submitted');
  const earlier = replacedBy(db, record);
  const book = await bookRequest(services, { grid: id, against: earlier?.id }).catch(whyUnsized);
  const sources = [...record.sources, ...(typeof book === 'string' ? [] : book.sources)];
  const content = packJson({
    format: FORMAT,
    submitted: carried(record),
    replaced: earlier ? carried(earlier) : null,
    book,
    data: Object.fromEntries(sources.map(({ hash }) => [hash, asJson(loadSnapshot(db, hash))])),
    team: loadTeam(db),
    log: logHead(db),
  } satisfies ReviewFile);
  if (passphrase === undefined) return writeWholeFile(path, content);
  return replaceFile(path, (temporary) => writeLocked(Readable.from([content]), temporary, passphrase));
}

/** Its layout alone is checked here. */
export async function readReviewFile(
  { fileName, bytes }: FileContent,
  passphrase?: string,
): Promise<ReviewFile> {
  const clear =
    passphrase === undefined ? bytes : await buffer(unlocked(Readable.from([bytes]), fileName, passphrase));
  try {
    return reviewField.parse(
      JSON.parse(gunzipSync(clear, { maxOutputLength: 2 * MAX_FILE_BYTES }).toString()),
    );
  } catch {
    throw new InputError(
      `${fileName} is not a review file that this Tailmark can read, or it is cut off or damaged.`,
    );
  }
}
