import { InputError } from '../errors';
import { cauchy } from './cauchy';
import type { Distribution, DistributionSpec, Family } from './distribution';
import { gev } from './gev';
import { gpd } from './gpd';
import { hyperbolic } from './hyperbolic';
import { laplace } from './laplace';
import { logNormal } from './log-normal';
import { normal } from './normal';
import { studentT } from './student-t';

/** Every family. One that is listed here is held to the conformance suite. */
export const FAMILIES: readonly Family[] = [
  normal,
  logNormal,
  laplace,
  studentT,
  cauchy,
  hyperbolic,
  gev,
  gpd,
];

export function familyOf(id: string): Family {
  const family = FAMILIES.find((candidate) => candidate.id === id);
  if (family) return family;
  throw new InputError(
    `"${id}" is not a family. Choose from ${FAMILIES.map((known) => known.id).join(', ')}.`,
  );
}

export function distributionOf({ family, params }: DistributionSpec): Distribution {
  return familyOf(family).create(params);
}
