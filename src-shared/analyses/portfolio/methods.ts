const OBSERVED_METHODS = ['historical', 'normal', 'pot', 'gev'] as const;
const COPULA_METHODS = ['gaussian-copula', 't-copula'] as const;
export const PORTFOLIO_METHODS = [...OBSERVED_METHODS, ...COPULA_METHODS] as const;

/** Those that work on the portfolio's own past losses. */
export type ObservedMethod = (typeof OBSERVED_METHODS)[number];
export type CopulaMethod = (typeof COPULA_METHODS)[number];
export type PortfolioMethod = (typeof PORTFOLIO_METHODS)[number];

export function isCopula(method: PortfolioMethod): method is CopulaMethod {
  return method.endsWith('-copula');
}

export function isObserved(method: PortfolioMethod): method is ObservedMethod {
  return !isCopula(method);
}

export const METHOD_LABELS: Record<PortfolioMethod, string> = {
  historical: 'Historical',
  normal: 'Normal',
  pot: 'POT',
  gev: 'GEV',
  'gaussian-copula': 'Gaussian copula',
  't-copula': 't copula',
};

export const METHOD_NOTES: Record<PortfolioMethod, string> = {
  historical:
    'Today’s positions under every past overlapping change. It cannot exceed the worst loss in the window.',
  normal:
    'A sum of independent normal daily losses, in closed form. Its thin tails understate short horizons.',
  pot: 'A generalised Pareto tail on the overlapping losses above the threshold. These losses are strongly dependent, so they hold less information than their count suggests, and the tests reject too often.',
  gev: 'A generalised extreme value law on block maxima of the overlapping losses, corrected by the extremal index. The same dependence applies.',
  'gaussian-copula':
    'Monte Carlo sums of independent days, on each currency’s best fit. Extreme moves of different currencies tend not to coincide.',
  't-copula':
    'As the Gaussian copula, but extreme moves coincide, the more so the fewer the degrees of freedom. Summing many independent days wears that down, so the two agree at long horizons.',
};
