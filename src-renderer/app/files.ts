import type { FileFilter, PickedFile } from '#shared/api/files';
import { delimited } from '#shared/document/table-text';
import { call, type CallControl } from './bridge';
import { system } from './conventions';
import { toast } from './toasts.svelte';

export const TABLE_FILES: FileFilter[] = [
  { name: 'Tables and workbooks', extensions: ['csv', 'tsv', 'txt', 'xlsx', 'xls', 'zip', 'xml', 'json'] },
  { name: 'All files', extensions: ['*'] },
];

export async function pickFile(filters: FileFilter[] = TABLE_FILES): Promise<PickedFile | undefined> {
  return (await call('files.pick', { filters }))[0];
}

/** Pasted cells, as a file that readers can take. */
export function holdText(text: string, name = 'Pasted cells'): Promise<PickedFile> {
  const usualDecimal = system.decimal === ',' ? 'comma' : 'point';
  return call('files.hold', { name, bytes: new TextEncoder().encode(text), usualDecimal });
}

/** Runs a task that has a `fromWindow` check. With `file`, its input gains `bytes` and `fileName`. */
export function runTask<Output>(
  name: string,
  input: Record<string, unknown>,
  file?: PickedFile,
  control?: CallControl,
): Promise<Output> {
  return call('tasks.run', { name, input, file: file?.id }, control) as Promise<Output>;
}

/** For the answer of any request that saves a file. */
export function announceSaved(name: string | null | undefined): void {
  if (name) toast(`Saved ${name}.`);
}

export async function saveFile(
  name: string,
  filter: FileFilter,
  content: string | Uint8Array<ArrayBuffer>,
): Promise<void> {
  announceSaved(await call('files.save', { name, filter, content }));
}

/** Cells as a spreadsheet on this system takes them from the clipboard. */
export function clipboardText(rows: readonly (readonly unknown[])[]): string {
  return delimited(rows, '\t', system.decimal);
}

/** Through the copy event, which needs no clipboard permission. */
export function copyCells(rows: readonly (readonly unknown[])[]): void {
  const fill = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', clipboardText(rows));
    event.preventDefault();
  };
  document.addEventListener('copy', fill);
  document.execCommand('copy');
  document.removeEventListener('copy', fill);
}
