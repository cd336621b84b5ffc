import { InputError } from '../errors';
import { cauchy } from './cauchy';
import type { Distribution, DistributionSpec, Family } from './distribution';
import { fisk } from './fisk';
import { gamma } from './gamma';
import { gev } from './gev';
import { gpd } from './gpd';
import { gumbel } from './gumbel';
import { hyperbolic } from './hyperbolic';
import { JOHNSON_FAMILIES } from './johnson';
import { laplace } from './laplace';
import { logNormal } from './log-normal';
import { logistic } from './logistic';
import { normal } from './normal';
import { normalMixture } from './normal-mixture';
import { modifiedPert, pert } from './pert';
import { powerNormal } from './power-normal';
import { studentT } from './student-t';
import { triangular } from './triangular';
import { weibull } from './weibull';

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
  weibull,
  powerNormal,
  pert,
  modifiedPert,
  logistic,
  fisk,
  gamma,
  triangular,
  gumbel,
  ...JOHNSON_FAMILIES,
  normalMixture,
];

export function familyOf(id: string): Family {
  const family = FAMILIES.find((candidate) => candidate.id === id);
  if (family) return family;
  throw new InputError(
    `"${id}" is not a family. Choose from ${FAMILIES.map((known) => known.id).join(', ')}.`,
  );
}

export function familyLabel(id: string): string {
  return familyOf(id).label;
}

export function distributionOf({ family, params }: DistributionSpec): Distribution {
  return familyOf(family).create(params);
}
