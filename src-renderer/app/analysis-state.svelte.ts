import { untrack } from 'svelte';
import type { ZodType } from 'zod';
import type { Run, StoredRun } from '#shared/analyses/run';
import type { Section } from '#shared/document/blocks';
import { partOf } from '#shared/option';
import type { DataSource } from '#shared/rates/series';
import { fieldOf } from '../components/field';
import { call, plain } from './bridge';
import { canonical } from './canonical';
import { viewing } from './navigation.svelte';
import { askWhich } from './questions.svelte';
import { screenRefusal } from './refusals.svelte';
import { remembered, type Remembered } from './remembered.svelte';
import { Work } from './work.svelte';

/** Work that is overtaken gets this long to finish, since a cancelled worker takes as long to replace. */
const GRACE_MS = 800;

export interface AnalysisRequest {
  options: unknown;
  sources: readonly DataSource[];
}

export interface AnalysisSpec<Options, Result> {
  kind: string;
  /** Fills in the defaults, so that a form can be compared with a stored run. */
  schema: ZodType;
  /** What the form asks for, or null while it is incomplete. */
  request(): AnalysisRequest | null;
  /** Where its last stored run is remembered: under `kind` unless told, and nowhere if null. */
  slot?: string | null;
  /** Makes it live: results follow the form, unstored, once it has been still for this long. */
  settleMs?: number;
  /** Whether the form holds a bundled example, whose results are shown unasked. */
  isExample?(): boolean;
  /** The document in the form. Opening another one clears the results. */
  document?: { onOpen?(): void };
  /** Turns to the first tab, when a stored run is opened as a view. */
  onView?(): unknown;
  /** Puts a stored run's settings in the form. False if the user called it off. */
  takeOver?(run: StoredRun<Options, Result>): boolean | void | Promise<boolean | void>;
  /** For a screen that exports something other than the run that it shows. */
  toExport?(run: Run<Options, Result>): Promise<Run | undefined> | undefined;
}

/** One screen's run, which goes on while the user looks elsewhere and comes back after a restart. */
export class AnalysisState<Options = unknown, Result = unknown> extends Work {
  #own = $state.raw<Run<Options, Result> | null>(null);
  #ownKey = $state('');
  #askedKey = $state<string | null>(null);
  #restored = $state(false);
  #storing = $state(false);
  #last: Remembered<{ id: number } | null>;
  readonly #request = $derived.by(() => plain(this.spec.request()));
  readonly #key = $derived(this.#request && this.#keyOf(this.#request));

  constructor(readonly spec: AnalysisSpec<Options, Result>) {
    super();
    const { slot = spec.kind, document } = spec;
    this.#last = slot ? remembered(`last-run:${slot}`, null) : { value: null };
    if (document) document.onOpen = () => this.clear();
    void this.restore();
  }

  get live(): boolean {
    return this.spec.settleMs !== undefined;
  }

  /** A stored run that is being looked at in place of the screen's own. The form has no part in it. */
  get viewed(): StoredRun<Options, Result> | null {
    return viewing.run?.kind === this.spec.kind ? (viewing.run as StoredRun<Options, Result>) : null;
  }

  /** Whether the screen's own run is of the form as it stands. */
  get current(): boolean {
    return this.#own !== null && this.#ownKey === this.#key;
  }

  get stale(): boolean {
    return this.run !== null && !this.viewed && !this.working && !this.current;
  }

  /** Unlike `busy`, true without a break from a change of a live form until its answer. */
  get working(): boolean {
    return !this.viewed && (this.busy || !this.#restored || this.#due);
  }

  /** The finished run on screen. There is none for a form that was refused, or that a live run fell behind. */
  readonly run: Run<Options, Result> | null = $derived.by(() => {
    if (this.viewed) return this.viewed;
    const behind = this.live && (this.error || !(this.current || this.working));
    return !this.#request || this.error?.field || behind ? null : this.#own;
  });

  /** The run in progress as far as it has come, or else `run`. A step of the progress bar leaves it as it is. */
  readonly shown: Pick<Run<Options, Result>, 'options' | 'result' | 'sections'> | null = $derived(
    this.viewed ?? (this.progress?.partial as Run<Options, Result> | undefined) ?? this.run,
  );

  readonly sections: Section[] = $derived(
    (this.shown?.sections ?? []).filter(({ workbookOnly }) => !workbookOnly),
  );

  readonly #due = $derived.by(() => {
    if (!this.#restored || this.viewed || !this.#key || screenRefusal()) return false;
    if (this.busy && this.#storing) return false;
    if (this.live) return this.#askedKey !== this.#key && (this.busy || !this.current);
    return !this.#own && this.#askedKey === null && this.spec.isExample?.() === true;
  });

  /** An option's label, help, unit and error, to spread into its field. */
  field(name: keyof Options & string): ReturnType<typeof fieldOf> {
    return { ...fieldOf(partOf(this.spec.schema, name)), error: this.errorAt(name) };
  }

  section(id: string): Section | undefined {
    return this.sections.find((section) => section.id === id);
  }

  /** Keeps up with the form for as long as the calling component or effect lasts. */
  attend(): void {
    $effect(() => {
      if (!this.#due || !this.#key) return;
      const wait = this.busy ? GRACE_MS : this.#own ? this.spec.settleMs : 0;
      const timer = setTimeout(() => void this.preview(), wait);
      return () => clearTimeout(timer);
    });
    $effect(() => {
      if (this.#askedKey === this.#key || !(this.live ? this.error : this.error?.field)) return;
      this.error = null;
      this.#askedKey = '';
    });
    $effect(() => void (this.viewed && untrack(() => this.spec.onView?.())));
    // An example makes way for whatever the user turns to.
    const isExample = $derived(this.spec.isExample?.());
    $effect(() => {
      // A teardown would read the state as it was before the change.
      if (isExample) return () => queueMicrotask(() => this.busy && !this.#storing && this.clear());
    });
  }

  /** Runs and stores. */
  start(request: AnalysisRequest | null = this.#request): Promise<Run<Options, Result> | undefined> {
    return this.#compute(request, true);
  }

  preview(): Promise<unknown> {
    return this.#compute(this.#request, false);
  }

  /** What is on screen as a stored run, to export or add to a study. It asks first if the form has moved on. */
  async stored(): Promise<Run | undefined> {
    if (this.stale) {
      const answer = await askWhich({
        title: 'These results are out of date',
        text: 'The options or data have changed since they were computed.',
        action: 'Run again first',
        other: 'Use the earlier results',
      });
      if (answer !== 'other') return answer && this.start();
    }
    const { run } = this;
    if (!run) return undefined;
    return this.spec.toExport?.(run) ?? (run.id === null ? this.start(run) : run);
  }

  show(run: Run<Options, Result>, key: string = this.#keyOf(run)): void {
    [this.#own, this.#ownKey] = [run, key];
    if (run.id !== null) this.#last.value = { id: run.id };
  }

  clear(): void {
    this.cancel();
    this.#own = this.#askedKey = this.error = this.#last.value = null;
  }

  /** Goes back to the last stored run, if there is one. */
  async restore(): Promise<void> {
    const last = this.#last.value;
    this.clear();
    this.#last.value = last;
    this.#restored = false;
    try {
      const run = last && (await call('runs.get', { id: last.id }));
      if (run && !this.#own && this.#last.value?.id === run.id) this.show(run as Run<Options, Result>);
    } finally {
      this.#restored = true;
    }
  }

  #keyOf({ options, sources }: AnalysisRequest): string {
    return canonical([this.spec.schema.safeParse(options).data ?? options, sources.map(({ hash }) => hash)]);
  }

  async #compute(request: AnalysisRequest | null, store: boolean): Promise<Run<Options, Result> | undefined> {
    if (!request || screenRefusal()) return undefined;
    // A variant of a viewed run is made for an export, and is not the screen's own.
    const [key, own] = [this.#keyOf(request), !this.viewed];
    [this.#askedKey, this.#storing] = [key, store];
    const input = { kind: this.spec.kind, options: request.options, sources: [...request.sources], store };
    return this.do(async (control) => {
      const run = (await call('runs.start', input, control)) as Run<Options, Result>;
      // Before the work ends, or the results would be taken down for a moment, with any dialog among them.
      if (own && !control.signal?.aborted) this.show(run, key);
      return run;
    });
  }
}
