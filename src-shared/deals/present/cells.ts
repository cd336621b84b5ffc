import type { RichCell, Tone } from '../../document/blocks';
import { listed, type ValueFormat } from '../../document/format';
import type { DealFigures, Standing } from '../figures';

export const SIGNED: ValueFormat = { percentDecimals: 2, signed: true };

export const STANDING_LABELS: Record<Standing, string> = {
  short: 'Short',
  unavailable: 'Not sized',
  unproven: 'Not proven',
  covered: 'Covered',
};

export function lackText({ lacks }: Pick<DealFigures, 'lacks'>): string {
  return `The criteria specify no ${listed(lacks, 'or')}`;
}

/** Marks a figure that rests on a requirement with a part missing. */
export function bounded(deal: DealFigures, value: number | null): RichCell {
  if (value === null || deal.lacks.length === 0) return { value };
  return {
    value,
    notes: [`${lackText(deal)}, so at least this is required, and the headroom is at most this.`],
  };
}

export function nameCell({ name, ownSource, doubt }: DealFigures): RichCell {
  const notes = [
    ...(doubt ? [doubt] : []),
    ...(ownSource ? [`On factors of its own, at its own rating only, not the grid’s: ${ownSource}`] : []),
  ];
  return { value: name, ...(notes.length > 0 && { notes }), ...(doubt && { tone: 'warning' }) };
}

export function headroomCell(deal: DealFigures): RichCell {
  const { standing, reason, headroom } = deal;
  if (reason) return { value: null, tone: 'warning', notes: [reason] };
  if (headroom === null)
    return { value: null, tone: 'muted', notes: ['The deal does not say what enhancement is available.'] };
  const tone: Tone | undefined = standing === 'short' ? 'warning' : undefined;
  return { ...bounded(deal, headroom), ...(tone && { tone, strong: true }) };
}

export function shortfallCell({ shortfall }: DealFigures): RichCell {
  return shortfall ? { value: shortfall, strong: true } : { value: null, tone: 'muted' };
}

export function supportedCell({ supportedRating, standing }: DealFigures): RichCell {
  if (supportedRating !== null) return { value: supportedRating };
  return { value: standing === 'short' ? 'None' : STANDING_LABELS[standing], tone: 'muted' };
}

export function lacksGuarantee({ guaranteeStressed, guaranteeInPlace }: DealFigures): boolean {
  return guaranteeStressed !== null && guaranteeInPlace !== null && guaranteeInPlace < guaranteeStressed;
}

export function guaranteeCell(deal: DealFigures): RichCell {
  if (deal.guaranteeReason) return { value: null, tone: 'warning', notes: [deal.guaranteeReason] };
  return { value: deal.guaranteeStressed, ...(lacksGuarantee(deal) && { tone: 'warning' }) };
}
