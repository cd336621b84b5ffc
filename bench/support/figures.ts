/** Prints one figure. A missed target fails the benchmark. */
export function figure(label: string, value: string, target?: { text: string; met: boolean }): void {
  const verdict = target ? `  (target: ${target.text}${target.met ? '' : ', MISSED'})` : '';
  console.log(`${label.padEnd(64)} ${value}${verdict}`);
  if (target && !target.met) process.exitCode = 1;
}

/** Of this process and its threads. Unlike the time on the clock, it hardly grows on a busy machine. */
export async function processorSecondsOf(work: () => unknown): Promise<number> {
  const before = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1e6;
}

export async function secondsOf(work: () => unknown): Promise<number> {
  const started = performance.now();
  await work();
  return (performance.now() - started) / 1000;
}
