import { InputError } from '../errors';
import { checkParams } from './checks';

export type ThreePoint = { minimum: number; mode: number; maximum: number };

export function checkThreePoint(label: string, params: ThreePoint): void {
  checkParams(label, params, { real: ['minimum', 'mode', 'maximum'] });
  const { minimum, mode, maximum } = params;
  if (!(minimum < maximum))
    throw new InputError(`${label}: the maximum must be above the minimum.`, 'maximum');
  if (mode < minimum || mode > maximum) {
    throw new InputError(
      `${label}: the most likely value must lie between the minimum and the maximum.`,
      'mode',
    );
  }
}

/** From the end points and the mode's share of the way between them. */
export function threePointOf(found: { minimum: number; maximum: number; fit: { peak: number } }): ThreePoint {
  const { minimum, maximum, fit } = found;
  return { minimum, mode: Math.min(maximum, minimum + fit.peak * (maximum - minimum)), maximum };
}
