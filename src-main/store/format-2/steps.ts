import type { Migration } from '../migrate';

/** In order, one file a step. */
export const FORMAT_2: readonly Migration[] = [];
