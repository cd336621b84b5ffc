// The committee paper for 30 ECB currencies and 25 deals, as one command. With --keep=FOLDER, it leaves the workspace and the papers there.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { makeFolder, removeFolder } from '#testing/folders';
import { twoQuarters } from '#testing/quarter-case';
import { figure, secondsOf } from './support/figures';

const MOST_SECONDS = 5;
const kept = process.argv.find((word) => word.startsWith('--keep='))?.slice('--keep='.length);
const folder = kept ?? makeFolder();
mkdirSync(folder, { recursive: true });

try {
  const tailmark = await twoQuarters(folder, 'credibility');
  const paper = await secondsOf(() => tailmark('grid', 'paper', '2', '--out', join(folder, 'paper.pdf')));
  figure('The committee paper, from the command’s start', `${paper.toFixed(1)} s`, {
    text: `${MOST_SECONDS} s or less`,
    met: paper <= MOST_SECONDS,
  });
  const working = await secondsOf(() =>
    tailmark('report', '--run', '2', '--out', join(folder, 'working.pdf')),
  );
  figure('A working paper of the same grid', `${working.toFixed(1)} s`);
} finally {
  if (!kept) removeFolder(folder);
}
