import { basename } from 'node:path';
import type { Command } from 'commander';
import type { DatasetSummary } from '#shared/api/datasets';
import { listed } from '#shared/document/format';
import { InputError } from '#shared/errors';
import { invertedPair, samePair } from '#shared/rates/pair';
import { pairName, type Adjustment, type RateSeries } from '#shared/rates/series';
import { withConfirmations } from '#shared/rates/settling';
import { extendSeries } from '#shared/rates/versions';
import { SAMPLE_NAME, sampleSeries } from '../import/sample';
import { listDatasets } from '../store/datasets';
import { loadSnapshot, snapshotHash } from '../store/snapshots';
import type { Db } from '../store/workspace';
import { repeated } from './flags';
import {
  addReadingFlags,
  readingOptionsOf,
  readRatesFile,
  warnOfIdleFlags,
  type ReadingFlags,
} from './reading';
import type { LoadedData, Session } from './session';

export interface DataFlags extends ReadingFlags {
  data?: string[];
  dataset?: string;
}

/** `--data` and the flags that say how to read it, and `--dataset`. */
export function addDataFlags(command: Command): Command {
  return addReadingFlags(
    command
      .option('--data <file>', 'a file of rates; can be repeated', repeated)
      .option('--dataset <name>', "one of the workspace's datasets (default: the one changed last)"),
  );
}

function unstored(name: string, series: RateSeries[], adjustments: Adjustment[] = []): LoadedData {
  const snapshot = { series, adjustments };
  return { source: { hash: snapshotHash(snapshot), name, version: 1 }, snapshot };
}

async function readFiles({ pool }: Session, paths: string[], flags: ReadingFlags): Promise<LoadedData> {
  let series: RateSeries[] = [];
  const misreads: Adjustment[] = [];
  for (const [at, path] of paths.entries()) {
    const reading = await readRatesFile(pool, path, flags, paths.length > 1);
    const merged = extendSeries(series, reading.series);
    const clash = merged.changes.find(({ revised }) => revised > 0);
    if (clash) {
      const [{ date, was, now }] = clash.revisions;
      throw new InputError(
        `${pairName(clash)} has two different rates for ${date}: ${was} in ${listed(paths.slice(0, at), 'or')} and ${now} in ${path}. Give only one of them.`,
      );
    }
    series = merged.series;
    misreads.push(...reading.found);
  }
  for (const pair of series) {
    if (pair.base > pair.currency || !series.some((other) => samePair(other, invertedPair(pair)))) continue;
    console.error(
      `Both ${pairName(pair)} and ${pairName(invertedPair(pair))} are given. They are not joined: the base decides which one is read.`,
    );
  }
  return unstored(
    paths
      .map((path) => basename(path))
      .join(' + ')
      .slice(0, 300),
    series,
    withConfirmations({ series, adjustments: misreads }, readingOptionsOf(flags).confirmed),
  );
}

export function datasetNamed(db: Db, name: string): DatasetSummary | undefined {
  const all = listDatasets(db);
  return (
    all.find((each) => each.name === name) ??
    all.find((each) => each.name.toLowerCase() === name.toLowerCase())
  );
}

function chooseDataset(
  db: Db,
  name: string | undefined,
  prefix: string,
  except?: string,
): DatasetSummary | undefined {
  const all = listDatasets(db);
  if (name !== undefined) {
    const found = datasetNamed(db, name);
    if (found) return found;
    const names = listed(all.map((each) => `"${each.name}"`));
    throw new InputError(
      `${prefix}dataset: the workspace has no dataset "${name}". It has ${names || 'none'}.`,
    );
  }
  const own = all.filter((each) => !each.bundled && each.name.toLowerCase() !== except?.toLowerCase());
  if (own.length > 1) console.error(`Using the dataset "${own[0].name}". Choose another with --dataset.`);
  return own[0] ?? all[0];
}

/** The rates from `--data`, or else from the workspace, or else the bundled sample. The dataset `except` is never the default. */
export async function loadData(session: Session, flags: DataFlags, except?: string): Promise<LoadedData> {
  const { db } = session;
  const { prefix = '--' } = flags;
  if (flags.data && flags.dataset !== undefined)
    throw new InputError(`Give ${prefix}data or ${prefix}dataset, not both.`);
  if (flags.data) return readFiles(session, flags.data, flags);
  warnOfIdleFlags(flags, 'nothing');
  if (!db && flags.dataset !== undefined) throw new InputError(`${prefix}dataset needs --workspace.`);
  const source = db && chooseDataset(db, flags.dataset, prefix, except)?.source;
  if (db && source) return { source, snapshot: loadSnapshot(db, source.hash) };
  if (db) console.error('The workspace has no rates, so the bundled sample is used.');
  return unstored(SAMPLE_NAME, sampleSeries());
}
