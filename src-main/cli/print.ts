import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { ReportDocument } from '#shared/report/report-document';
import { runElectron } from './electron';

/** Prints through the application itself, started with no display, in a folder that only this user can read. */
export async function printWithElectron(report: ReportDocument): Promise<Uint8Array> {
  const folder = await mkdtemp(join(tmpdir(), 'tailmark-'));
  try {
    await writeFile(join(folder, 'report.json'), JSON.stringify(report));
    // A profile of its own, so that it does not contend with an open window.
    const code = await runElectron([`--print-job=${folder}`], {
      TAILMARK_USER_DATA: join(folder, 'profile'),
    });
    if (code !== 0) throw new Error(`The PDF could not be printed: Electron ended with code ${code}.`);
    return await readFile(join(folder, 'report.pdf'));
  } finally {
    await rm(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}
