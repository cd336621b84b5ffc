import { listed } from '../document/format';
import type { StressFactor } from './result';

/** The most prudent of several methods' factors for one cell: the lowest that has a number. */
export function mostPrudent(
  candidates: readonly StressFactor[],
  labelOf: (id: string) => string,
): StressFactor {
  const available = candidates.filter(({ factor }) => factor !== null);
  if (available.length === 0) return candidates[0];
  const lowest = available.reduce((best, each) => (Number(each.factor) < Number(best.factor) ? each : best));
  const missing = candidates.filter(({ factor }) => factor === null).map(({ method }) => labelOf(method));
  if (missing.length === 0) return lowest;
  const note = `The lowest of the other adopted methods: there is no factor from ${listed(missing)}.`;
  return { ...lowest, note: [lowest.note, note].filter(Boolean).join(' ') };
}
