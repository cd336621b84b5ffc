import { z } from 'zod';
import { FAMILIES } from '../distributions/families';
import { option } from '../option';

/** Every family, but for those that have an estimate or a panel of their own. */
export const TAIL_FAMILIES = FAMILIES.filter(({ id }) => !/^(gpd|johnson-.*|normal-mixture)$/.test(id));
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
