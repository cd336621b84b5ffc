import type { Correction } from './stored-form';

/** For the analyses that hold a tail summary, under `prefix`. `derived` are their own figures that rest on its tail fit. */
export function tailCorrections(prefix: string, derived: string[] = []): Correction[] {
  const under = (patterns: string[]): string[] => patterns.map((pattern) => prefix + pattern);
  return [
    {
      revision: 3,
      name: 'The tail fit could be one that the worst values contradict',
      figures: [...under(['estimates[tail-fit]']), ...derived],
    },
    {
      revision: 3,
      name: 'The cut could miss a small, far mode',
      figures: under(['{cut,tailFigures,tailFits}', 'bimodality.value.ashmanD']),
      applies: ({ result }) => JSON.stringify(result).includes('"origin":"quantile"'),
    },
  ];
}
