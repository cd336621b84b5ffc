/** Prints one figure, as docs/performance.md holds it. A missed target fails the benchmark. */
export function figure(label: string, value: string, target?: { text: string; met: boolean }): void {
  const verdict = target ? `  (target: ${target.text}${target.met ? '' : ', MISSED'})` : '';
  console.log(`${label.padEnd(64)} ${value}${verdict}`);
  if (target && !target.met) process.exitCode = 1;
}

export async function secondsOf(work: () => unknown): Promise<number> {
  const started = performance.now();
  await work();
  return (performance.now() - started) / 1000;
}
