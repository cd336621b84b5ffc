import type { Migration } from '../migrate';
import { AUDIT_SUBJECTS } from './audit-subjects';

/** In order, one file a step. */
export const FORMAT_2: readonly Migration[] = [AUDIT_SUBJECTS];
