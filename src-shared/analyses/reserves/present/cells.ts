import type { RichCell } from '../../../document/blocks';
import { formatValue } from '../../../document/format';
import type { Side } from '../../../rates/series';
import { lackText } from '../checks';
import { RESERVE_KINDS, type ReserveKind } from '../../../deals/criteria';
import { percentText } from '../../../deals/inputs';
import type { AgencyResult, FxStep } from '../result';
import type { Transaction } from '../../../deals/transaction';
import { rateText } from '../../../deals/inputs';

export function workedCell(value: number | null, formula: string, working: string): RichCell {
  if (value === null) return { value, tone: 'muted' };
  return { value, format: 'amount', detail: `${formula}\n= ${working}\n= ${formatValue(value, 'amount')}` };
}

export function reserveCell({ workings }: AgencyResult, kind: ReserveKind): RichCell {
  const reserve = workings[kind];
  if (reserve.value === null) return { value: null, tone: 'muted', notes: [reserve.reason] };
  const detail = `${reserve.formula}\n= ${reserve.working}\n= ${percentText(reserve.value)}`;
  return { value: reserve.value, format: 'percent', detail };
}

/** Marks a figure that rests on a total with a part missing. */
export function markedIfPartial(agency: AgencyResult, cell: RichCell): RichCell {
  const lack = cell.value === null ? undefined : lackText(agency);
  return lack
    ? { ...cell, tone: 'warning', notes: [`A lower bound: the ${agency.name} total ${lack}.`] }
    : cell;
}

export function totalCell(agency: AgencyResult): RichCell {
  if (agency.total === null) return reserveCell(agency, 'loss');
  const kinds = RESERVE_KINDS.filter((kind) => agency[kind] !== null);
  const terms = kinds.map((kind) => percentText(Number(agency[kind])));
  const detail = `${kinds.join(' + ')}\n= ${terms.join(' + ')}\n= ${percentText(agency.total)}`;
  return markedIfPartial(agency, { value: agency.total, format: 'percent', strong: true, detail });
}

export function guaranteeCell(agency: AgencyResult, pool: Transaction, { spot }: FxStep): RichCell {
  const net = `max(0, ${percentText(agency.total ?? 0)} − ${percentText(pool.creditDiscount)})`;
  const cell = workedCell(
    agency.guaranteeAtSpot,
    'max(0, credit enhancement − credit discount) × outstanding / spot',
    `${net} × ${formatValue(pool.outstanding, 'amount')} / ${rateText(spot)}`,
  );
  return markedIfPartial(agency, cell);
}

export function stressedGuaranteeCell(agency: AgencyResult, appreciationFactor: number | null): RichCell {
  const cell = workedCell(
    agency.guaranteeStressed,
    'guarantee at spot / appreciation factor',
    `${formatValue(agency.guaranteeAtSpot, 'amount')} / ${rateText(appreciationFactor)}`,
  );
  return markedIfPartial(agency, { ...cell, strong: true });
}

export function factorCell(fx: FxStep, side: Side): RichCell {
  const value = fx[`${side}Factor`];
  const { factor, status, reason, implausible, note } = fx.model[side];
  if (fx.overridden.includes(`${side}Factor`)) {
    return { value, format: 'factor', tone: 'highlight', beside: `model: ${formatValue(factor, 'factor')}` };
  }
  if (implausible) {
    return {
      value: factor,
      format: 'factor',
      tone: 'struck',
      notes: [`Implausible, so nothing is sized on it. ${implausible}`],
    };
  }
  const tones = { ok: undefined, rejected: 'rejected', unavailable: 'muted' } as const;
  const notes = [reason, note].filter((text) => text != null);
  return { value, format: 'factor', ...(tones[status] && { tone: tones[status] }), notes };
}
