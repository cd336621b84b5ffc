import type { ElectronApplication } from '@playwright/test';
import type { App } from './app';

export interface ComputingProcess {
  pid: number;
  cpuSeconds: number;
  peakMegabytes: number;
}

/** The pool's utility processes. */
export function computingProcesses(electron: ElectronApplication): Promise<ComputingProcess[]> {
  return electron.evaluate(({ app }) =>
    app
      .getAppMetrics()
      .filter(({ name }) => name === 'Tailmark computation')
      .map(({ pid, cpu, memory }) => ({
        pid,
        cpuSeconds: cpu.cumulativeCPUUsage ?? NaN,
        peakMegabytes: (memory.peakWorkingSetSize * 1024) / 1e6,
      })),
  );
}

/** Sets a field of the Stress factors screen that is folded away under Simulation. */
export async function setSimulationOption(app: App, label: string, value: number): Promise<void> {
  if (!(await app.field(label).isVisible()))
    await app.page.locator('summary', { hasText: 'Simulation' }).click();
  await app.field(label).fill(String(value));
  await app.field(label).blur();
}
