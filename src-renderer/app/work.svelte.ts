import type { Progress } from '#shared/analyses/run';
import { Cancelled, InputError, messageOf } from '#shared/errors';
import type { CallControl } from './bridge';

/** Estimates made earlier than this are mostly start-up time. */
const ESTIMATE_AFTER_MS = 1500;

/** One long request at a time, with its progress, cancel and error. `WorkStatus` shows it. */
export class Work {
  busy = $state(false);
  progress = $state.raw<Progress | null>(null);
  secondsLeft = $state<number | null>(null);
  error = $state.raw<{ message: string; field?: string } | null>(null);
  #controller: AbortController | null = null;

  /** Cancels what was running. Gives undefined if the work failed or was cancelled. */
  async do<Value>(work: (control: CallControl) => Promise<Value>): Promise<Value | undefined> {
    this.cancel();
    const controller = (this.#controller = new AbortController());
    const started = performance.now();
    this.busy = true;
    this.error = null;
    const onProgress = (progress: Progress): void => {
      if (controller.signal.aborted) return;
      const elapsed = performance.now() - started;
      const known = elapsed > ESTIMATE_AFTER_MS && progress.done > 0;
      this.secondsLeft = known ? ((elapsed / 1000) * (1 - progress.done)) / progress.done : null;
      this.progress = { partial: this.progress?.partial, ...progress };
    };
    try {
      const value = await work({ signal: controller.signal, onProgress });
      return controller.signal.aborted ? undefined : value;
    } catch (error) {
      if (!(error instanceof Cancelled) && !controller.signal.aborted) {
        this.error = {
          message: messageOf(error),
          field: error instanceof InputError ? error.field : undefined,
        };
      }
      return undefined;
    } finally {
      if (this.#controller === controller) this.#settle();
    }
  }

  cancel(): void {
    this.#controller?.abort();
    this.#settle();
  }

  /** The message for a field's `error`, if the last failure concerned it or something inside it. */
  errorAt(field: string): string | undefined {
    return `${this.error?.field}.`.startsWith(`${field}.`) ? this.error?.message : undefined;
  }

  #settle(): void {
    this.#controller = null;
    this.busy = false;
    this.progress = null;
    this.secondsLeft = null;
  }
}
