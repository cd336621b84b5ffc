import { z } from 'zod';
import { FAMILIES } from '../distributions/families';

/** Every family, but for those that have an estimate or a panel of their own. */
export const TAIL_FAMILIES = FAMILIES.filter(({ id }) => !/^(gpd|johnson-.*|normal-mixture)$/.test(id));
const IDS = TAIL_FAMILIES.map(({ id }) => id);

export const tailFamilyField = z.enum(IDS, `The tail family is one of ${IDS.join(', ')}.`);

/** A run records which families it ranked, so that it still verifies once a later version has more. */
export const rankedFamiliesField = z.array(tailFamilyField).min(1).default(IDS);
