/** In the order in which they are applied. */
export const CAUSES = {
  revisedData: 'Revised data',
  newData: 'New data',
  options: 'Changed options',
  noise: 'Seed and paths',
  software: 'Software version',
  overrides: 'Overrides',
} as const;
export type Cause = keyof typeof CAUSES;

export interface FactorChange {
  currency: string;
  horizon: number;
  before: number | null;
  after: number | null;
  change: number | null;
  /** They add up to the change. Null when a step between the two runs has no factor. */
  causes: Partial<Record<Cause, number>> | null;
  /** Two independent simulations of one model differ by less than this 95% of the time. Null if neither is simulated. */
  noiseBand: number | null;
  /** In a study's report: what became of an override of this cell. */
  override?: 'lapsed' | 'set' | 'renewed';
}

export interface ChangeResult {
  /** For each currency and horizon that both runs have. */
  changes: FactorChange[];
  families: { currency: string; before: string | null; after: string | null }[];
  /** Currencies that only one of the runs has. */
  added: string[];
  dropped: string[];
  /** Currencies whose quotes in the earlier window are no longer the same. */
  revised: string[];
}
