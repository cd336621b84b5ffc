/** The product's words. A field whose label is one of them offers the explanation as help. */
export const GLOSSARY: Record<string, string> = {
  'Adopted method':
    'The method whose factors go into the summary table and the reserves. The others are shown for comparison.',
  Adjustment:
    'A recorded change to the data, with its reason: an excluded quote, a rescaling or a splice. The original quotes are kept.',
  Base: 'The currency that values are measured in. EUR/USD is dollars per euro: EUR is the base.',
  'Block size': 'The number of consecutive overlapping losses from which the GEV method takes one maximum.',
  Breach: 'A realised move that was worse than the stress factor calibrated before it.',
  Confidence:
    'The probability that the loss is no worse than the figure shown. AA stands for 99.985%: 15 cases in 100,000.',
  Dataset:
    'Imported rates under one name. Each import or adjustment makes a new version, and a run keeps the version that it read.',
  'Days per month':
    'Daily draws in a simulated month. A month has about 21 trading days; using 30 is deliberate prudence.',
  Draws: 'The number of simulated futures of a plan. At 99.9%, 20,000 draws leave 20 beyond the quantile.',
  Episode: 'Breaches whose windows start less than one horizon apart: one event, seen through many windows.',
  Family:
    'A kind of distribution, such as Student t or hyperbolic. The best fit is chosen by the votes of three tests.',
  Finding: 'Something in the data that deserves a look: a gap, a spike, a break, stale quotes or a peg.',
  Horizon: 'How far ahead the loss is measured. A month is 30 days.',
  Method:
    'A way of getting from past rates to a factor, such as Monte Carlo on the best fit, or peaks over threshold.',
  Override:
    'A factor set by judgement: a rule in the policy, with its reason. Earlier studies have overrides of their own.',
  Paths:
    'The number of simulated futures. At 99.985%, a million paths leave 150 beyond the quantile; four times the paths halve the noise.',
  'Pinball loss':
    'A score for a quantile. It charges a little for every window in which the factor was harsher than needed, and a great deal for a breach. Lower is better.',
  Rating: 'A name for a confidence, taken from the rating scale.',
  Rejected:
    'The fitted distribution failed a goodness-of-fit test at 5%. The number is still shown, in red with a dagger, or as a cross in a chart.',
  Run: 'One finished analysis, stored with its options, seed and data. It never changes, and can be verified later.',
  Seed: 'Fixes the random numbers: the same seed gives the same figures on any number of cores.',
  Side: 'Depreciation: the currency loses value against the base, the risk of whoever holds it. Appreciation: it gains, the risk of whoever owes it.',
  'Stress factor':
    'The share of its value that a currency keeps over the horizon, at the confidence. 0.75 means that a quarter can be lost.',
  Study:
    'The runs, sections and commentary of a periodic report. Rolling it forward reruns it on the newest data.',
  Threshold:
    'The quantile of the losses above which the generalised Pareto tail is fitted. Higher is closer to the tail, but leaves fewer points.',
  'Times nominal':
    'Breaches as a multiple of those that the confidence allows. 1 is a promise kept; 16 is sixteen times too many.',
  Window: 'The dates whose quotes an analysis reads, both ends included.',
};

/** Finds "Horizon" for "Horizons (months)". */
export function explanationOf(label: string): string | undefined {
  const term = label.replace(/ \(.*\)$/, '');
  const known = [term, term.replace(/s$/, '')].find((candidate) => Object.hasOwn(GLOSSARY, candidate));
  return known && GLOSSARY[known];
}
