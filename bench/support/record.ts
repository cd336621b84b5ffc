import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { basename } from 'node:path';

export type Row = [figure: string, result: string, target: string];

const PAGE = 'docs/performance.md';

/** Replaces the running benchmark's rows in the page's table, or adds them at its end. */
export function recordFigures(rows: readonly Row[]): void {
  const name = `\`${basename(process.argv[1], '.mjs')}\``;
  const machine = `${availableParallelism()} cores of ${cpus()[0].model.trim()}, Node ${process.versions.node}`;
  const fresh = [['Machine', machine, ''], ...rows].map((row) => `| ${[name, ...row].join(' | ')} |`);
  const lines = readFileSync(PAGE, 'utf8').split('\n');
  const isOwn = (line: string): boolean => line.startsWith(`| ${name} `);
  const at = lines.some(isOwn)
    ? lines.findIndex(isOwn)
    : lines.findLastIndex((line) => line.startsWith('|')) + 1;
  writeFileSync(
    PAGE,
    lines
      .filter((line) => !isOwn(line))
      .toSpliced(at, 0, ...fresh)
      .join('\n'),
  );
  execFileSync(process.execPath, ['node_modules/prettier/bin/prettier.cjs', '--write', PAGE]);
}
