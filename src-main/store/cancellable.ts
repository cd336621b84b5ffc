import { AsyncLocalStorage } from 'node:async_hooks';
import { stopIfCancelled } from '#shared/errors';

const request = new AsyncLocalStorage<AbortSignal | undefined>();

/** Once `signal` is aborted, `work` can start no transaction and replace no file, however deep the call. */
export function cancellable<Value>(signal: AbortSignal | undefined, work: () => Value): Value {
  return request.run(signal, work);
}

export function stopIfRequestCancelled(): void {
  stopIfCancelled(request.getStore());
}
