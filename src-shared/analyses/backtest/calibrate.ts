import type { Compute } from '../../compute';
import { toIso } from '../../dates';
import { inWindow } from '../../rates/returns';
import type { RateSeries } from '../../rates/series';
import { runMethod, stressMethod } from '../../factors/methods/registry';
import { methodSettings } from '../../factors/options';
import type { Estimate } from '../../factors/result';
import type { BacktestOptions } from './options';
import type { TestedMethod } from './result';
import type { Period } from './schedule';
import type { Subject } from '../../factors/scope';

const MOST_PRUDENT = { id: 'most-prudent', label: 'Most prudent' };

/** What every method made of the quotes up to one split. */
export interface Calibrated extends Period {
  /** By method id. */
  estimates: Map<string, Estimate[]>;
}

export function testedMethods({ methods, mostPrudentOf }: BacktestOptions): TestedMethod[] {
  const chosen = new Set([
    ...methods.map((id) => stressMethod(id)),
    ...(mostPrudentOf ?? []).map((id) => stressMethod(id, 'mostPrudentOf')),
  ]);
  const own = [...chosen].sort((a, b) => a.order - b.order).map(({ id, label }) => ({ id, label }));
  return mostPrudentOf ? [...own, { ...MOST_PRUDENT, lowestOf: mostPrudentOf }] : own;
}

/** The only way from a backtest to a method, so that none can see a quote after the split. */
function knownAt(series: RateSeries, { split }: Period): RateSeries {
  return inWindow(series, { to: toIso(split) });
}

function lowest(a: Estimate[], b: Estimate[]): Estimate[] {
  return a.map((first, at) => ((b[at].factor ?? Infinity) < (first.factor ?? Infinity) ? b[at] : first));
}

export async function calibrate(
  { series, panel }: Subject,
  period: Period,
  { options, confidences }: { options: BacktestOptions; confidences: readonly number[] },
  compute: Compute,
): Promise<Calibrated> {
  const { side, horizons, mostPrudentOf } = options;
  const settings = methodSettings(options);
  const peers = { cutOff: period.split, panel, groups: options.groups };
  const request = { series: knownAt(series, period), side, horizons, confidences, settings, peers };
  const own = testedMethods(options).filter(({ lowestOf }) => !lowestOf);
  const outputs = await Promise.all(own.map(({ id }) => runMethod(id, request, compute)));
  const estimates = new Map(own.map(({ id }, at) => [id, outputs[at].estimates]));
  if (mostPrudentOf) {
    estimates.set(MOST_PRUDENT.id, mostPrudentOf.map((id) => estimates.get(id)!).reduce(lowest));
  }
  return { ...period, estimates };
}
