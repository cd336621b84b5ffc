export type Params = Record<string, number>;

/** A law as plain data, for results and for messages between processes. */
export interface DistributionSpec {
  family: string;
  params: Params;
}

/** A continuous law. Each tail has its own primitives, since 1 - cdf is zero where the answers lie. */
export interface Distribution {
  /** The end points, infinite where there is none. */
  support: readonly [number, number];
  logPdf(x: number): number;
  logCdf(x: number): number;
  logSurvival(x: number): number;
  /** The x with P(X ≤ x) = p. */
  quantile(p: number): number;
  /** The x with P(X > x) = p. */
  upperQuantile(p: number): number;
}

export interface Family<P extends Params = Params> {
  id: string;
  label: string;
  /** The free parameters, in the order in which they are shown. */
  parameters: readonly string[];
  /** For the conformance suite. The first is ordinary, and is refitted; the others are awkward. */
  examples: readonly P[];
  /** Throws `InputError` for parameters outside the family. */
  create(params: P): Distribution;
  /** Maximum likelihood, whatever the sample's units. Throws `Unavailable` with the reason. */
  fit(sample: Float64Array): P;
  /** For a fit to `count` values, where the likelihood's curvature is no guide or a formula is known. */
  standardErrors?(params: P, count: number): P;
}
