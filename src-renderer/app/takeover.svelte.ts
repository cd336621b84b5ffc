import type { AnalysisState } from './analysis-state.svelte';
import { viewing } from './navigation.svelte';
import { confirm } from './questions.svelte';
import { remembered, rememberedNow, type Remembered } from './remembered.svelte';

interface Taken {
  run: number;
  /** The remembered values that it changed, by key, in JSON. */
  changes: Record<string, { before: string; after: string }>;
}

/** Takes over the settings of the run that a screen views. That can be undone, even after a restart. */
export class Takeover {
  #taken: Remembered<Taken | null>;

  constructor(private readonly analysis: () => AnalysisState) {
    this.#taken = remembered(`taken-over:${analysis().spec.kind}`, null);
  }

  /** The run whose settings were taken over, until the user keeps or undoes them. */
  get run(): number | undefined {
    return this.#taken.value?.run;
  }

  async take(): Promise<void> {
    const run = this.analysis().viewed;
    // After several in a row, Undo still leads back to the user's own settings.
    const earlier = this.#editedSince() ? {} : this.#taken.value?.changes;
    const before = rememberedNow();
    if (!run || (await this.analysis().spec.takeOver?.(run)) === false) return;
    this.analysis().clear();
    this.analysis().show(run);
    viewing.run = null;
    const changes = Object.entries(rememberedNow())
      .map(([key, after]) => [key, { before: earlier?.[key]?.before ?? before[key], after }] as const)
      .filter(([, { before, after }]) => before !== undefined && before !== after);
    this.#taken.value = { run: run.id, changes: Object.fromEntries(changes) };
  }

  async undo(): Promise<void> {
    const question = {
      title: 'Go back to your earlier settings?',
      text: `What you have changed since you took over those of run ${this.run} is undone too.`,
      action: 'Go back',
    };
    if (this.#editedSince() && !(await confirm(question))) return;
    for (const [key, { before }] of Object.entries(this.#taken.value?.changes ?? {})) {
      remembered<unknown>(key, null).value = JSON.parse(before);
    }
    this.keep();
    await this.analysis().restore();
  }

  keep(): void {
    this.#taken.value = null;
  }

  #editedSince(): boolean {
    const now = rememberedNow();
    return Object.entries(this.#taken.value?.changes ?? {}).some(([key, { after }]) => now[key] !== after);
  }
}
