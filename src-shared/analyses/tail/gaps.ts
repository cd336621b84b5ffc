import { gapsIn, isRegular, type Gap } from '../../extremes/time-covered';
import { spacingOf } from '../../rates/spacing';

/** Where ascending dates that keep to a schedule break off. A list of events has no gaps. */
export function sampleGaps(days: Int32Array): Gap[] {
  const distinct = days.filter((day, at) => day !== days[at - 1]);
  return isRegular(distinct) ? gapsIn(distinct, spacingOf(distinct).longestStep) : [];
}
