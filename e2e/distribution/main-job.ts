import { join } from 'node:path';
import { expect } from '@playwright/test';
import { readPdf } from '#testing/pdf';
import { ecbFile, run } from '#testing/program';

const STUDY = ['--currency', 'USD,GBP', '--to', '2016-07-31', '--paths', '20000'];

/** Imports the ECB's file, writes the PDF and verifies its run, with no display, in `folder`. */
export async function expectMainJob(program: string[], folder: string, base = process.env): Promise<void> {
  const env = { ...base, DISPLAY: undefined, WAYLAND_DISPLAY: undefined };
  const tailmark = (...args: string[]) =>
    run([...program, ...args, '--workspace', 'team.tailmark'], { cwd: folder, env });

  await tailmark('import', ecbFile(folder));
  await tailmark('report', ...STUDY, '--out', 'study.pdf');
  expect(await tailmark('verify', '1')).toContain('matches');

  const { factors } = JSON.parse(
    await tailmark('stress', ...STUDY, '--method', 'bestfit', '--format', 'json'),
  );
  const { text } = await readPdf(join(folder, 'study.pdf'));
  expect(factors).toHaveLength(24);
  for (const { factor } of factors) expect(text).toContain(factor.toFixed(4));
  expect(text).not.toContain('Federal Reserve');
}
