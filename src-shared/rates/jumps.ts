/** Quotes `first` to `last` leave the level of their neighbours, and the series comes straight back. */
export interface Spike {
  first: number;
  last: number;
}

/** The quote at `index` starts a level that no market move explains. */
export interface Break {
  index: number;
  /** The new level is the reciprocal of the old. */
  inverted: boolean;
}

const NEIGHBOURS = 15;
/** Fewer than this do not show what is usual for a series. */
const FEWEST_STEPS = 6;
/** The typical step assumed where a series is too short to show its own. */
const ASSUMED_STEP = 0.005;
const LONGEST_SPIKE = 3;
const SMALLEST_SPIKE = 0.02;
const SPIKE_IN_TYPICAL_STEPS = 10;
/** Just under the mark's 1.95583 to the euro, and above the one-day fall of any major crash. */
const SMALLEST_BREAK = Math.log(1.9);
const SMALLEST_BREAK_OVER_GAP = Math.log(8);

/** The upper-quartile size of the steps around `from` to `to`, without those: a crisis raises it, one bad tick does not. */
function typicalStep(steps: Float64Array, from: number, to: number): number {
  const around = [
    ...steps.subarray(Math.max(0, from - NEIGHBOURS), from),
    ...steps.subarray(to + 1, to + 1 + NEIGHBOURS),
  ];
  if (around.length < FEWEST_STEPS) return ASSUMED_STEP;
  return around.map(Math.abs).sort((one, other) => one - other)[Math.floor(0.75 * (around.length - 1))];
}

/** How many quotes after step `out` form a spike: none, unless a step soon after undoes it. */
function spikeLength(steps: Float64Array, out: number): number {
  let distance = steps[out];
  for (let back = out + 1; back <= out + LONGEST_SPIKE && back < steps.length; back++) {
    distance += steps[back];
    const size = Math.min(Math.abs(steps[out]), Math.abs(steps[back]));
    const undone = steps[out] * steps[back] < 0 && Math.abs(distance) < 0.3 * size;
    if (!undone) continue;
    // Markets do overshoot for a few days, so several quotes in a row need more evidence than one.
    const least =
      (back - out) * Math.max(SMALLEST_SPIKE, SPIKE_IN_TYPICAL_STEPS * typicalStep(steps, out, back));
    if (size > least) return back - out;
  }
  return 0;
}

/** Finds bad ticks and changes of unit among the log steps of `rates`. A crash that stays is neither. */
export function findJumps(
  rates: Float64Array,
  steps: Float64Array,
  spansGap: (step: number) => boolean,
): { spikes: Spike[]; breaks: Break[] } {
  const spikes: Spike[] = [];
  const breaks: Break[] = [];
  for (let step = 0; step < steps.length; step++) {
    const size = Math.abs(steps[step]);
    if (size < SMALLEST_SPIKE) continue;
    const length = spikeLength(steps, step);
    if (length > 0) {
      spikes.push({ first: step + 1, last: step + length });
      step += length;
      continue;
    }
    const fromReciprocal = Math.abs(Math.log(rates[step] * rates[step + 1]));
    const inverted = !spansGap(step) && size > 0.1 && fromReciprocal < Math.min(0.03, size / 8);
    if (!inverted && size < (spansGap(step) ? SMALLEST_BREAK_OVER_GAP : SMALLEST_BREAK)) continue;
    if (size < SPIKE_IN_TYPICAL_STEPS * typicalStep(steps, step, step)) continue;
    // A level that only the first or the last quote has is a bad quote, not a new unit.
    const lone =
      steps.length < FEWEST_STEPS ? -1 : step === 0 ? 0 : step === steps.length - 1 ? step + 1 : -1;
    if (lone >= 0) spikes.push({ first: lone, last: lone });
    else breaks.push({ index: step + 1, inverted });
  }
  return { spikes, breaks };
}
