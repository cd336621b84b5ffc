import type { Reply } from '#shared/api';
import { packError, unpackError } from '#shared/errors';

/** Does the work, and wraps its value or its error for another process. */
export async function replyTo(work: () => unknown): Promise<Reply> {
  try {
    return { ok: true, value: await work() };
  } catch (error) {
    return { ok: false, error: packError(error) };
  }
}

export function valueOf(reply: Reply): unknown {
  if (reply.ok) return reply.value;
  throw unpackError(reply.error);
}
