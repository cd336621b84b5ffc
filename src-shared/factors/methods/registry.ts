import type { Compute } from '../../compute';
import { listed } from '../../document/format';
import { attemptAsync, InputError } from '../../errors';
import { requireDaily } from '../../rates/returns';
import { allUnavailable } from './estimates';
import type { MethodOutput, MethodRequest, StressMethod } from './method';
import { PEER_METHODS } from '../options';

export const STRESS_METHODS: readonly StressMethod[] = Object.values(
  import.meta.glob<StressMethod>('./*.method.ts', { eager: true, import: 'method' }),
).sort((a, b) => a.order - b.order);

export function stressMethod(id: string, field = 'methods'): StressMethod {
  const method = STRESS_METHODS.find((each) => each.id === id);
  if (method) return method;
  const known = listed(STRESS_METHODS.map((each) => each.id));
  throw new InputError(`There is no method "${id}". The methods are ${known}.`, field);
}

export function methodName(id: string): string {
  return STRESS_METHODS.find((each) => each.id === id)?.label ?? id;
}

/** Always gives an estimate for each horizon and confidence: one that cannot be had carries the reason. */
export async function runMethod(id: string, request: MethodRequest, compute: Compute): Promise<MethodOutput> {
  const method = stressMethod(id);
  const output = await attemptAsync(() => {
    if (!PEER_METHODS.includes(id)) requireDaily(request.series);
    return method.estimate(request, compute);
  });
  return output.ok ? output.value : { estimates: allUnavailable(request, output.reason) };
}
