import { longDate } from '../../dates';
import { columnsOf, table, type Block } from '../../document/blocks';
import { asSentence } from '../../document/format';
import { WARNING_KINDS, type WarningCode } from '../../document/warnings/kinds';
import { ACT_LABELS, signaturesTable } from '../../signing/present';
import type { GridAct, Waiver } from '../../signing/statement';
import { decisionOf, submissionOf } from '../approval';

export const ONE_SIGNATURE = 'The second signature was switched off, so no second person has signed.';

export function checkLabel(code: string): string {
  return Object.hasOwn(WARNING_KINDS, code) ? WARNING_KINDS[code as WarningCode].label : code;
}

/** `Approved by Ben Okafor, effective 1 January 2026. Reference: RC-12.` */
export function actText({
  act,
  name,
  effective,
  reference,
  reason,
  waivers,
  secondSignature,
}: GridAct): string {
  const waived = act === 'submit' ? waivers : [];
  return [
    `${ACT_LABELS[act]} by ${name}${effective ? `, effective ${longDate(effective)}` : ''}.`,
    reference && `Reference: ${asSentence(reference)}`,
    reason && `Reason: ${asSentence(reason)}`,
    ...waived.map((waiver) => `Waived ${waiver.code}: ${asSentence(waiver.reason)}`),
    act !== 'submit' && !secondSignature && ONE_SIGNATURE,
  ]
    .filter(Boolean)
    .join(' ');
}

export function waiverBlocks(waivers: readonly Waiver[]): Block[] {
  if (waivers.length === 0) return [{ type: 'note', id: 'waivers', text: 'No check was waived.' }];
  return [
    table('waivers', {
      title: 'Waived checks',
      columns: columnsOf({ check: 'Check', currencies: 'Currencies', reason: 'Reason' }),
      rows: waivers.map(({ code, currencies, reason }) => [
        checkLabel(code),
        currencies.join(', ') || null,
        reason,
      ]),
    }),
  ];
}

/** The decision, who signed what and when, and the waivers. */
export function approvalBlocks(acts: readonly GridAct[]): Block[] {
  const [submission, decision] = [submissionOf(acts), decisionOf(acts)];
  if (!submission)
    return [
      { type: 'note', id: 'decision', text: 'This grid has not been submitted, and nobody has signed it.' },
    ];
  const text = decision ? actText(decision) : `Submitted by ${submission.name}, and awaiting a decision.`;
  const tone = !decision
    ? 'info'
    : decision.act === 'reject'
      ? 'rejected'
      : decision.secondSignature
        ? 'verdict'
        : 'warning';
  return [
    { type: 'note', id: 'decision', tone, text },
    signaturesTable(acts),
    ...waiverBlocks(submission.waivers),
  ];
}
