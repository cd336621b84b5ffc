import { z } from 'zod';
import { listed } from '../document/format';
import { InputError } from '../errors';
import { isoDateField, reasonField } from '../fields';
import { referenceField, type GridAct, type GridStatement, type Waiver } from '../signing/statement';
import { isSamePerson, type Identity } from '../signing/team';
import type { Check } from './grid';

export const decisionField = z.discriminatedUnion('act', [
  z.object({ act: z.literal('approve'), effective: isoDateField, reference: referenceField.optional() }),
  z.object({ act: z.literal('reject'), reason: reasonField }),
]);
export type Decision = z.infer<typeof decisionField>;

export function submissionOf(acts: readonly GridAct[]): GridAct | undefined {
  return acts.find(({ act }) => act === 'submit');
}

/** The approval or the rejection. */
export function decisionOf(acts: readonly GridAct[]): GridAct | undefined {
  return acts.find(({ act }) => act !== 'submit');
}

export interface Blocker extends Omit<Waiver, 'reason'> {
  checks: Check[];
}

/** The blocking checks by code: one waiver covers all of a code. */
export function blockersOf(checks: readonly Check[]): Blocker[] {
  const blocking = checks.filter((check) => check.blocking);
  return [...new Set(blocking.map(({ code }) => code))].map((code) => {
    const own = blocking.filter((check) => check.code === code);
    return { code, checks: own, currencies: [...new Set(own.flatMap(({ currency }) => currency ?? []))] };
  });
}

/** A waiver for each code that blocks, from the reasons by code. A reason for any other code is dropped. */
export function waiversFor(checks: readonly Check[], reasons: Record<string, string>): Waiver[] {
  const blockers = blockersOf(checks);
  const open = blockers
    .filter(({ code }) => !reasons[code]?.trim())
    .map(({ code, currencies }) => (currencies.length > 0 ? `${code} (${currencies.join(', ')})` : code));
  if (open.length > 0)
    throw new InputError(
      `The grid is blocked by ${listed(open)}. Mend each check, or waive it with a reason.`,
      'waive',
    );
  return blockers.map(({ code, currencies }) => ({ code, currencies, reason: reasons[code].trim() }));
}

/** Why this person cannot approve or reject the submission, or null. */
export function whyNotDecide(
  submission: GridStatement,
  person: Omit<Identity, 'publicKey'>,
  secondSignature: boolean,
): string | null {
  return secondSignature && isSamePerson(submission, person)
    ? `${submission.name} submitted grid ${submission.grid}, so somebody else must approve or reject it.`
    : null;
}

/** Why a decision is not a proper answer to a submission, or null. */
export function whyNotAnswer(submission: GridAct, decision: GridAct): string | null {
  const subject = ({ grid, base, hash, digests, waivers }: GridAct): string =>
    JSON.stringify([grid, base, hash, digests, waivers]);
  if (decision.submission !== submission.signed.signature || subject(decision) !== subject(submission))
    return 'The decision was signed for another submission.';
  if ((decision.act === 'approve') !== (decision.effective !== null))
    return 'An approval has an effective date, and a rejection has none.';
  return whyNotDecide(submission, decision, decision.secondSignature);
}
