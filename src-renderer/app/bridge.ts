import type { Progress } from '#shared/analyses/run';
import type { ApiInput, ApiName, ApiOutput, Bridge, MainEvent } from '#shared/api';
import { stopIfCancelled, unpackError } from '#shared/errors';

export interface CallControl {
  signal?: AbortSignal;
  onProgress?(progress: Progress): void;
}

// The print page shares components with the screens, and has no bridge.
const bridge = (window as unknown as { tailmark?: Bridge }).tailmark;
const listeners = new Set<(event: MainEvent) => void>();
bridge?.listen((event) => listeners.forEach((listener) => listener(event)));

// Starts at the time, so that a reloaded page reuses no number of a request that is still running.
let lastRequest = Date.now();

/** Returns the function that stops listening. */
export function onMainEvent(listener: (event: MainEvent) => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** A copy that can cross to the main process: no reactive proxies, and no undefined fields. */
export function plain<Value>(value: Value): Value {
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return value;
  if (Array.isArray(value)) return value.map((item) => plain(item) ?? null) as Value;
  const fields = Object.entries(value).filter(([, field]) => field !== undefined);
  return Object.fromEntries(fields.map(([key, field]) => [key, plain(field)])) as Value;
}

/** Asks the main process. Rejects with `InputError`, `Cancelled` or a plain `Error`. */
export async function call<Name extends ApiName>(
  name: Name,
  input?: ApiInput<Name>,
  { signal, onProgress }: CallControl = {},
): Promise<ApiOutput<Name>> {
  if (!bridge) throw new Error('This page cannot reach the workspace.');
  stopIfCancelled(signal);
  const request = ++lastRequest;
  const cancel = (): void => bridge.cancel(request);
  signal?.addEventListener('abort', cancel);
  const stopListening = onMainEvent((event) => {
    if (event.type === 'progress' && event.request === request) onProgress?.(event.progress);
  });
  try {
    const reply = await bridge.invoke(request, name, plain(input));
    if (!reply.ok) throw unpackError(reply.error);
    return reply.value as ApiOutput<Name>;
  } finally {
    stopListening();
    signal?.removeEventListener('abort', cancel);
  }
}
