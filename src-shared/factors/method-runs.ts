import type { Compute } from '../compute';
import { mostPrudent } from './adoption';
import { markImplausible } from './implausible';
import { allUnavailable } from './methods/estimates';
import type { MethodOutput, MethodRequest, StressMethod } from './methods/method';
import { runMethod, stressMethod } from './methods/registry';
import { adoptedMethods, PEER_METHODS, settingsFor, type StressOptions } from './options';
import type { StressFactor } from './result';
import type { Subject } from './scope';

export interface MethodRun {
  method: StressMethod;
  output: MethodOutput;
}

/** The chosen methods, and any that are adopted besides, in the order in which they are shown. */
export function methodsFor(options: StressOptions, currency: string): StressMethod[] {
  return [...new Set([...options.methods, ...adoptedMethods(options, currency)])]
    .map((id) => stressMethod(id))
    .sort((a, b) => a.order - b.order);
}

export function usesPeers(options: StressOptions, currency: string): boolean {
  return methodsFor(options, currency).some((method) => PEER_METHODS.includes(method.id));
}

export function requestFor(
  { series, cutOff, panel }: Subject,
  options: StressOptions,
  confidences: readonly number[],
): MethodRequest {
  const { side, horizons, groups, choices } = options;
  const peers = { cutOff, panel, groups, group: choices[series.currency]?.group };
  return { series, side, horizons, confidences, settings: settingsFor(options, series.currency), peers };
}

/** One method on one currency, with its implausible factors marked. */
export async function runOn(
  { unavailable }: Subject,
  method: StressMethod,
  request: MethodRequest,
  compute: Compute,
): Promise<MethodRun> {
  if (unavailable && !PEER_METHODS.includes(method.id))
    return { method, output: { estimates: allUnavailable(request, unavailable) } };
  const output = await runMethod(method.id, request, compute);
  return { method, output: { ...output, estimates: await markImplausible(output.estimates, request) } };
}

/** Each run's factor for one cell. */
export function cellsAt(
  runs: readonly MethodRun[],
  currency: string,
  level: number,
  months: number,
): StressFactor[] {
  return runs.flatMap(({ method, output }) =>
    output.estimates
      .filter((each) => each.confidence === level && each.horizon === months)
      .map(({ horizon, confidence, ...rest }) => ({
        currency,
        horizon,
        confidence,
        method: method.id,
        ...rest,
      })),
  );
}

/** By horizon: the most prudent of the currency's adopted methods. */
export function adoptedAt(
  runs: readonly MethodRun[],
  options: StressOptions,
  currency: string,
  level: number,
): StressFactor[] {
  const adopting = adoptedMethods(options, currency);
  const adopted = runs.filter(({ method }) => adopting.includes(method.id));
  return options.horizons.map((horizon) =>
    mostPrudent(cellsAt(adopted, currency, level, horizon), (id) => stressMethod(id).label),
  );
}
