export const RANKINGS = ['overall', 'ks', 'ad', 'chi-square', 'aic', 'aicc'] as const;
export type Ranking = (typeof RANKINGS)[number];

/** Laws that a mixture's components can be typed as, each from a location and a scale. A triangle's scale is half its base. */
export const COMPONENT_FAMILIES = ['normal', 'logistic', 'laplace', 'gumbel', 'triangular'] as const;

export interface TypedComponent {
  weight: number;
  family: (typeof COMPONENT_FAMILIES)[number];
  location: number;
  scale: number;
}

/** What steers the estimates of a sample's tail. The cut and the threshold are in the sample's units. */
export interface TailChoices {
  confidence: number;
  seed: number;
  cut?: number;
  rankBy: Ranking;
  tailFamily?: string;
  rankedFamilies: string[];
  threshold?: number;
}
