import type { Run } from '#shared/analyses/run';
import type { Section } from '#shared/document/blocks';
import type { DataSource } from '#shared/rates/series';
import { call, plain } from './bridge';
import { remembered, type Remembered } from './remembered.svelte';
import { Work } from './work.svelte';

interface Request {
  options: unknown;
  sources: readonly DataSource[];
}

/** Tells one request from another. */
export function requestKey(options: unknown, sources: readonly DataSource[]): string {
  return JSON.stringify([options, sources.map(({ hash }) => hash)]);
}

/** A screen's current run. It goes on while the user looks elsewhere, and comes back after a restart. */
export class Runner<Options = unknown, Result = unknown> extends Work {
  run = $state.raw<Run<Options, Result> | null>(null);
  /**
   * What to draw: the run in progress as far as it has come, or else the finished one. It is derived, so that
   * a step of the progress bar redraws nothing else.
   */
  readonly shown: Pick<Run<Options, Result>, 'options' | 'result' | 'sections'> | null = $derived(
    (this.progress?.partial as Run<Options, Result> | undefined) ?? this.run,
  );
  readonly sections: Section[] = $derived(
    (this.shown?.sections ?? []).filter(({ workbookOnly }) => !workbookOnly),
  );
  /** Resolves once the last stored run, if any, is back in `run`. */
  readonly restored: Promise<void>;
  #last: Remembered<{ id: number; key: string } | null>;
  #shownKey = $state('');
  #queued: Request | null = null;
  #previewing = false;
  #storing: Promise<unknown> | undefined;

  /** Without a `slot`, it remembers nothing. */
  constructor(
    readonly kind: string,
    slot?: string,
  ) {
    super();
    this.#last = slot ? remembered(`last-run:${slot}`, null) : { value: null };
    this.restored = this.#restore();
  }

  section(id: string): Section | undefined {
    return this.sections.find((section) => section.id === id);
  }

  /** Whether the run on screen was made from other options or data than these. */
  isStale(options: unknown, sources: readonly DataSource[] = []): boolean {
    return this.run !== null && !this.busy && this.#shownKey !== requestKey(options, sources);
  }

  /** Runs and stores. */
  start(options: unknown, sources: readonly DataSource[] = []): Promise<Run<Options, Result> | undefined> {
    this.#queued = null;
    return (this.#storing = this.#request({ options, sources }, true));
  }

  /** Runs without storing, for live controls. Calls made meanwhile collapse into the latest. */
  async preview(options: unknown, sources: readonly DataSource[] = []): Promise<void> {
    this.#queued = plain({ options, sources });
    if (this.#previewing) return;
    this.#previewing = true;
    // Yields first, so that an effect which calls this does not come to depend on the runner's own state.
    await Promise.resolve();
    while (this.#queued) {
      // A preview that was already due must neither cancel nor replace the run that the user asked to keep.
      await this.#storing;
      const request: Request | null = this.#queued;
      this.#queued = null;
      if (request && !this.#showsStored(request)) await this.#request(request, false);
    }
    this.#previewing = false;
  }

  /** The run on screen as a stored one: a preview is computed again and stored. */
  async stored(): Promise<Run<Options, Result> | undefined> {
    if (!this.run || this.run.id !== null) return this.run ?? undefined;
    return (this.#storing = this.#request(this.run, true, this.#shownKey));
  }

  /** Shows a stored run, as made from these options. */
  show(run: Run<Options, Result>, key: string = requestKey(run.options, run.sources)): void {
    this.run = run;
    this.#shownKey = key;
    if (run.id !== null) this.#last.value = { id: run.id, key };
  }

  clear(): void {
    this.cancel();
    this.run = this.error = this.#last.value = null;
  }

  #showsStored({ options, sources }: Request): boolean {
    return typeof this.run?.id === 'number' && !this.error && this.#shownKey === requestKey(options, sources);
  }

  async #request(
    { options, sources }: Request,
    store: boolean,
    key: string = requestKey(options, sources),
  ): Promise<Run<Options, Result> | undefined> {
    const input = { kind: this.kind, options, sources: [...sources], store };
    const run = (await this.do((control) => call('runs.start', input, control))) as
      Run<Options, Result> | undefined;
    if (run) this.show(run, key);
    return run;
  }

  async #restore(): Promise<void> {
    const last = this.#last.value;
    if (!last) return;
    const run = await call('runs.get', { id: last.id });
    if (!this.run) this.show(run as Run<Options, Result>, last.key);
  }
}

const runners: Record<string, Runner> = {};

/** One runner a slot. A screen with several panels of one analysis gives each a slot. */
export function runnerFor<Options, Result>(kind: string, slot: string = kind): Runner<Options, Result> {
  return (runners[slot] ??= new Runner(kind, slot)) as Runner<Options, Result>;
}
