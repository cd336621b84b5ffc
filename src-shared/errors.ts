/** Something the user can mend. The message names the cause, and is shown with no stack trace. */
export class InputError extends Error {
  override name = 'InputError';

  /** @param field The option at fault, as a dotted path, so that a form can show the message beside it. */
  constructor(
    message: string,
    readonly field?: string,
  ) {
    super(message);
  }
}

/** One figure cannot be had from this data. The message is shown in its place, and the rest goes on. */
export class Unavailable extends Error {
  override name = 'Unavailable';
}

export class Cancelled extends Error {
  override name = 'Cancelled';

  constructor(message = 'Cancelled.') {
    super(message);
  }
}

export type Outcome<Value> = { ok: true; value: Value } | { ok: false; reason: string };

function refusal(error: unknown): Outcome<never> {
  if (error instanceof Unavailable) return { ok: false, reason: error.message };
  throw error;
}

/** Turns `Unavailable` into a reason. Any other error is a fault, and is thrown on. */
export function attempt<Value>(work: () => Value): Outcome<Value> {
  try {
    return { ok: true, value: work() };
  } catch (error) {
    return refusal(error);
  }
}

export async function attemptAsync<Value>(work: () => Promise<Value>): Promise<Outcome<Value>> {
  try {
    return { ok: true, value: await work() };
  } catch (error) {
    return refusal(error);
  }
}

/** The reverse of `attempt`. */
export function valueOf<Value>(outcome: Outcome<Value>): Value {
  if (outcome.ok) return outcome.value;
  throw new Unavailable(outcome.reason);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** An error as it crosses between processes, which keep neither classes nor extra fields. */
export interface PackedError {
  name: string;
  message: string;
  field?: string;
  stack?: string;
}

export function packError(error: unknown): PackedError {
  if (error instanceof InputError) return { name: error.name, message: error.message, field: error.field };
  if (error instanceof Error) return { name: error.name, message: error.message, stack: error.stack };
  return { name: 'Error', message: String(error) };
}

export function unpackError({ name, message, field, stack }: PackedError): Error {
  if (name === 'InputError') return new InputError(message, field);
  if (name === 'Unavailable') return new Unavailable(message);
  if (name === 'Cancelled') return new Cancelled(message);
  return Object.assign(new Error(message), { stack });
}

/** Call it before anything is written: after Cancel, nothing is. */
export function stopIfCancelled(signal?: AbortSignal): void {
  if (signal?.aborted) throw new Cancelled();
}
