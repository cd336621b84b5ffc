import type { Compute } from '../../compute';
import { attemptAsync, valueOf, type Outcome } from '../../errors';
import { exactTask } from '../../simulation/exact.task';
import type { FamilyLaw } from '../../simulation/law';
import type { QuantileGrid } from '../../simulation/quantile-grid';
import { dailyLawOf } from './daily-law';
import { estimatesOf } from './estimates';
import type { StressMethod } from './method';
import { quantileGrid } from './simulated';

/** All cells in one task. If one of them fails, each is tried alone, so that it costs no other. */
async function quantilesOf(
  law: FamilyLaw,
  grid: QuantileGrid,
  compute: Compute,
): Promise<Outcome<number>[][]> {
  const whole = await attemptAsync(() => compute(exactTask, { law, ...grid }));
  if (whole.ok) return whole.value.map((row) => row.map((value) => ({ ok: true, value })));
  const alone = (days: number, p: number): Promise<Outcome<number>> =>
    attemptAsync(async () => (await compute(exactTask, { law, days: [days], probabilities: [p] }))[0][0]);
  return Promise.all(grid.days.map((days) => Promise.all(grid.probabilities.map((p) => alone(days, p)))));
}

export const method: StressMethod = {
  id: 'exact',
  label: 'Exact',
  order: 20,
  independentDays: true,
  note:
    'The law of Best fit, summed by numerical convolution in place of simulation. It has no simulation ' +
    'noise, so it checks Best fit, and it shares every assumption of it.',

  async estimate(request, compute) {
    const { law: spec, rejection, warnings } = await dailyLawOf(request, compute);
    const rows = await quantilesOf({ kind: 'family', spec }, quantileGrid(request), compute);
    const estimates = estimatesOf(request, (_horizon, _confidence, row, column) => ({
      factor: Math.exp(valueOf(rows[row][column])),
      rejection,
    }));
    return { estimates, warnings };
  },
};
