import { spawnSync } from 'node:child_process';

/** Tests that compare with R skip when this is false. */
export const hasEvd = spawnSync('Rscript', ['-e', 'library(evd)']).status === 0;

/** The numbers that a script gives, from vectors by name. */
export function inR(script: string, vectors: Record<string, ArrayLike<number>>): number[] {
  const reads = Object.keys(vectors).map(
    (name, at) => `${name} <- scan(text = lines[${at + 1}], quiet = TRUE)`,
  );
  const whole = ['lines <- readLines("stdin")', ...reads, `cat(sprintf("%.15g", { ${script} }))`].join('\n');
  const input = Object.values(vectors).map((values) => `${Array.from(values).join(' ')}\n`);
  const { status, stdout, stderr } = spawnSync('Rscript', ['-e', whole], {
    input: input.join(''),
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(stderr);
  return stdout.trim().split(' ').map(Number);
}
