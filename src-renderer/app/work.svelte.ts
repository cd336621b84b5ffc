import type { Progress } from '#shared/analyses/run';
import { Cancelled, InputError, messageOf } from '#shared/errors';
import { TimeLeft } from '#shared/time-left';
import type { CallControl } from './bridge';

/** One long request at a time, with its progress, cancel and error. `WorkStatus` shows it. */
export class Work {
  busy = $state(false);
  progress = $state.raw<Progress | null>(null);
  timeLeft = $state<string | null>(null);
  error = $state.raw<{ message: string; field?: string } | null>(null);
  #controller: AbortController | null = null;

  /** Cancels what was running. Gives undefined if the work failed or was cancelled. */
  async do<Value>(work: (control: CallControl) => Promise<Value>): Promise<Value | undefined> {
    this.cancel();
    const controller = (this.#controller = new AbortController());
    const forecast = new TimeLeft();
    this.busy = true;
    this.error = null;
    const onProgress = (progress: Progress): void => {
      if (controller.signal.aborted) return;
      this.timeLeft = forecast.after(progress.done, performance.now());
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
    this.timeLeft = null;
  }
}
