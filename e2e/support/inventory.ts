import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { gunzipSync } from 'node:zlib';
import type { Page } from '@playwright/test';
import { ask } from './shell';

const DOCUMENT_KINDS = ['criteria', 'plan', 'portfolio', 'rating-scale', 'study', 'transaction'];

function digest(value: unknown): string {
  return createHash('sha256')
    .update(value instanceof Uint8Array ? value : JSON.stringify(value))
    .digest('hex')
    .slice(0, 16);
}

export const fixturePath = (format: number): string => `e2e/fixtures/format-${format}`;

export function placeFixture(format: number, workspace: string): void {
  mkdirSync(dirname(workspace));
  writeFileSync(workspace, gunzipSync(readFileSync(`${fixturePath(format)}.tailmark.gz`)));
}

/** The records that format 2 brought. */
async function quarterOf(page: Page): Promise<string[]> {
  const lines: string[] = [];
  for (const { version, reason } of await ask(page, 'policies.history', { base: 'EUR' }))
    lines.push(`policy ${version}: ${reason}`);
  for (const { id, status, effective, hash } of await ask(page, 'grids.list')) {
    const { acts } = await ask(page, 'grids.open', { id });
    lines.push(`grid ${id}, ${status}, effective ${effective}: ${hash}`);
    lines.push(...acts.map(({ act, name, fingerprint, at }) => `${act} by ${name}, ${fingerprint}: ${at}`));
  }
  const { holds, signatures } = await ask(page, 'audit.verify');
  return [...lines, `${signatures} signatures, ${holds ? 'sound' : 'broken'}`];
}

/** A line for each record of a workspace, as the window gets it: what any later version must still find there. */
export async function inventoryOf(page: Page, format: number): Promise<string[]> {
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
  if (format >= 2) lines.push(...(await quarterOf(page)));
  const log = await ask(page, 'audit.list');
  return [...lines, `audit log of ${log.length}: ${digest(log)}`];
}
