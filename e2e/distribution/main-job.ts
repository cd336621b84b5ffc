import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { readPdf } from '#testing/pdf';
import { ecbFile, run } from '#testing/program';

const STUDY = ['--currency', 'USD,GBP', '--to', '2016-07-31', '--paths', '20000'];

/** Imports the ECB's file, writes the PDF, verifies its run and builds a grid with its paper, with no display, in `folder`. */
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

  writeFileSync(join(folder, 'policy.json'), JSON.stringify({ currencies: ['USD', 'GBP'] }));
  const grid = JSON.parse(await tailmark('grid', 'build', 'policy.json', '--format', 'json'));
  expect(grid.cells.filter((cell: { factor: number | null }) => cell.factor === null)).toEqual([]);
  await tailmark('grid', 'paper', String(grid.id), '--out', 'paper.pdf');
  expect((await readPdf(join(folder, 'paper.pdf'))).text).toContain(`Grid ${grid.id}`);
}
