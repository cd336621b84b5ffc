import { z } from 'zod';
import { distributionOf, FAMILIES } from '../distributions/families';
import { option } from '../option';
import type { Distribution, DistributionSpec, Family, Params } from '../distributions/distribution';
import { transformedLaw } from '../distributions/transformed';

/** Every family, but for those that have a panel of their own. */
export const TAIL_FAMILIES = FAMILIES.filter(({ id }) => !/^(johnson-.*|normal-mixture)$/.test(id));
const IDS = TAIL_FAMILIES.map(({ id }) => id);
const names = Object.fromEntries(TAIL_FAMILIES.map(({ id, label }) => [id, label]));

export const tailFamilyField = option(z.enum(IDS), {
  label: 'Family used',
  flag: '--tail-family <id>',
  usage: 'use this family in place of the one ranked first',
  names,
});

/** A run records which families it ranked, so that it still verifies once a later version has more. */
export const rankedFamiliesField = option(z.array(tailFamilyField).min(1).default(IDS), {
  label: 'Families ranked',
});

/** The GPD is fitted to the excesses over the cut, which is given and so is no free parameter. */
export function fitTailFamily(family: Family, tail: Float64Array, cut: number): Params {
  return family.id === 'gpd' ? { cut, ...family.fit(tail.map((loss) => loss - cut)) } : family.fit(tail);
}

export function tailLawOf(spec: DistributionSpec): Distribution {
  const law = distributionOf(spec);
  if (spec.family !== 'gpd') return law;
  const { cut } = spec.params;
  return transformedLaw(law, {
    ends: [-Infinity, Infinity],
    forward: (loss) => loss - cut,
    logSlope: () => 0,
    back: (excess) => cut + excess,
  });
}
