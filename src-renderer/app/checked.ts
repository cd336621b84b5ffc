import { InputError, type Outcome } from '#shared/errors';

/** For a dialog's live preview: what the user can mend becomes a reason to show. */
export function checked<Value>(work: () => Value): Outcome<Value> {
  try {
    return { ok: true, value: work() };
  } catch (error) {
    if (error instanceof InputError) return { ok: false, reason: error.message };
    throw error;
  }
}
