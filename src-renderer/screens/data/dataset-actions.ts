import type { DatasetDetail, DatasetSummary } from '#shared/api/datasets';
import { counted } from '#shared/document/format';
import { describeAdjustment } from '#shared/rates/adjustments';
import { quotationText } from '#shared/import/reading';
import { pairName, type Misread } from '#shared/rates/series';
import { call } from '../../app/bridge';
import { datasets } from '../../app/datasets.svelte';
import { announceSaved } from '../../app/files';
import { askText, confirm } from '../../app/questions.svelte';

/** Names the version on screen, so that a change made meanwhile by a scheduled import is not overwritten. */
export function seen({ id, source }: DatasetSummary): { id: number; version: number } {
  return { id, version: source.version };
}

/** The list is ordered by last change, so the dataset is pinned before it is read again. */
export async function showChanged({ id }: DatasetSummary): Promise<void> {
  datasets.choose(id);
  await datasets.refresh();
}

export async function rename(dataset: DatasetSummary): Promise<void> {
  const name = await askText({ title: 'Rename the dataset', action: 'Rename' }, 'Name', dataset.name);
  if (name === null) return;
  await call('datasets.rename', { id: dataset.id, name });
  await showChanged(dataset);
}

export async function exportQuotes({ id }: DatasetSummary, adjusted: boolean): Promise<void> {
  announceSaved(await call('datasets.export', { id, adjusted }));
}

export async function remove({ id, name }: DatasetSummary): Promise<void> {
  const { versions } = await call('datasets.detail', { id });
  const runs = versions.reduce((sum, version) => sum + version.runs, 0);
  const dependants =
    runs === 0
      ? 'No stored run depends on it.'
      : `${counted(runs, 'stored run depends', 'stored runs depend')} on it. Runs keep the quotes that they read and can still be verified, but can no longer be rolled forward on this dataset.`;
  const text = `Its ${counted(versions.length, 'version')} cannot be brought back. ${dependants}`;
  if (!(await confirm({ title: `Delete “${name}”?`, text, action: 'Delete', danger: true }))) return;
  await call('datasets.delete', { id });
  await datasets.refresh();
}

export async function withdraw(
  dataset: DatasetSummary,
  { adjustments }: DatasetDetail,
  position: number,
): Promise<void> {
  const adjustment = adjustments[position];
  const text = `${pairName(adjustment)}: ${describeAdjustment(adjustment)} Withdrawing this makes a new version.`;
  const reason = await askText({ title: 'Withdraw the adjustment', text, action: 'Withdraw' }, 'Reason');
  if (reason === null) return;
  await call('datasets.withdraw', { ...seen(dataset), position, reason });
  await showChanged(dataset);
}

export async function restore(dataset: DatasetSummary, earlier: number): Promise<void> {
  const text = `Its quotes and adjustments become version ${dataset.source.version + 1}. The versions in between are kept.`;
  const reason = await askText({ title: `Go back to version ${earlier}`, text, action: 'Go back' }, 'Reason');
  if (reason === null) return;
  await call('datasets.restore', { ...seen(dataset), earlier, reason });
  await showChanged(dataset);
}

export function askWhyRight({ reason }: Misread): Promise<string | null> {
  const text = `${reason} A parallel rate or an old unit can look so. Reports will list your reason.`;
  return askText({ title: 'Confirm that these quotes are right', text, action: 'Confirm' }, 'Reason');
}

export async function settleMisread(
  dataset: DatasetSummary,
  misread: Misread,
  by: 'confirming' | 'correcting',
): Promise<void> {
  const { base, currency, date, correction } = misread;
  const title = `Read these quotes as ${correction && quotationText(correction)}`;
  const text = `${misread.reason} Correcting them makes a new version.`;
  const reason = await (by === 'confirming'
    ? askWhyRight(misread)
    : askText({ title, text, action: 'Correct' }, 'Reason', 'The file was misread.'));
  if (reason === null) return;
  await call('datasets.settleMisread', { ...seen(dataset), base, currency, date, reason, by });
  await showChanged(dataset);
}
