import type { Command } from 'commander';
import { SAMPLE_NAME, sampleSeries } from '../import/sample';
import { listDatasets } from '../store/datasets';
import { loadSnapshot, snapshotHash } from '../store/snapshots';
import { repeated } from './flags';
import type { LoadedData, Session } from './session';

export interface DataFlags {
  data?: string[];
}

/** `--data`, and the flags that say how to read it. */
export function addDataFlags(command: Command): Command {
  return command.option('--data <file>', 'a file of rates; can be repeated', repeated);
}

/** The rates from `--data`, or else from the workspace, or else the bundled sample. */
export async function loadData({ db }: Session, flags: DataFlags): Promise<LoadedData> {
  if (flags.data) throw new Error('Reading --data has not been built yet.');
  const source = db && listDatasets(db)[0]?.source;
  if (db && source) return { source, snapshot: loadSnapshot(db, source.hash) };
  const snapshot = { series: sampleSeries(), adjustments: [] };
  return { source: { hash: snapshotHash(snapshot), name: SAMPLE_NAME, version: 1 }, snapshot };
}
