import { longDate } from '../../dates';
import { gridName, type GridSummary } from '../record';

/** `draft`, `approved from 1 January 2026`. */
export function statusText({
  status,
  effective,
  oneSignature,
}: Pick<GridSummary, 'status' | 'effective' | 'oneSignature'>): string {
  if (!effective) return status;
  const signed = oneSignature ? ', with the second signature switched off' : '';
  return status === 'approved'
    ? `approved, effective ${longDate(effective)}${signed}`
    : `${status}, was effective from ${longDate(effective)}${signed}`;
}

/** `Grid 12 against EUR: draft. Rates to 31 December 2025, policy version 3.` */
export function standingText(grid: GridSummary): string {
  const { base, cutOff, policyVersion } = grid;
  const policy = policyVersion === null ? '' : `, policy version ${policyVersion}`;
  return `${gridName(grid)} against ${base}: ${statusText(grid)}. ${cutOff ? `Rates to ${longDate(cutOff)}${policy}` : 'An imported table'}.`;
}

/** For lists to choose from: `Grid 12, approved (2025-12-31)`. */
export function gridChoice(grid: GridSummary): string {
  return grid.cutOff
    ? `${gridName(grid)}, ${grid.status} (${grid.cutOff})`
    : `${gridName(grid)}, ${grid.status === 'draft' ? 'imported' : grid.status}`;
}
