import { createHash } from 'node:crypto';
import type { Page } from '@playwright/test';
import { ask } from './shell';

const DOCUMENT_KINDS = ['criteria', 'plan', 'portfolio', 'rating-scale', 'study', 'transaction'];

function digest(value: unknown): string {
  return createHash('sha256')
    .update(value instanceof Uint8Array ? value : JSON.stringify(value))
    .digest('hex')
    .slice(0, 16);
}

/** A line for each record of a workspace, as the window gets it: what any later version must still find there. */
export async function inventoryOf(page: Page): Promise<string[]> {
  const lines: string[] = [];
  for (const { id, name } of await ask(page, 'datasets.list')) {
    const { versions, adjustments } = await ask(page, 'datasets.detail', { id });
    lines.push(...versions.map(({ version, hash }) => `dataset ${name}, version ${version}: ${hash}`));
    lines.push(
      ...adjustments.map(
        ({ kind, currency, date, reason }) => `adjustment ${kind} ${currency} ${date}: ${reason}`,
      ),
    );
  }
  for (const { id, kind } of await ask(page, 'runs.list', {})) {
    lines.push(`run ${id}, ${kind}: ${digest((await ask(page, 'runs.get', { id })).sections)}`);
  }
  for (const kind of DOCUMENT_KINDS) {
    lines.push(
      ...(await ask(page, 'documents.list', { kind })).map(
        ({ name, body }) => `${kind} ${name}: ${digest(body)}`,
      ),
    );
  }
  for (const { id, preparer, reviewer } of await ask(page, 'issues.list')) {
    lines.push(`issue ${id}, ${preparer} and ${reviewer}: ${digest(await ask(page, 'issues.pdf', { id }))}`);
  }
  const log = await ask(page, 'audit.list');
  return [...lines, `audit log of ${log.length}: ${digest(log)}`];
}
