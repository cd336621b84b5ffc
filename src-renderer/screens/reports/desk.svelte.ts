import type { OpenStudy, StudySummary } from '#shared/api/studies';
import type { StudyContents } from '#shared/study/contents';
import { standingIssue, type Issue, type Study } from '#shared/study/study';
import { call, plain, type CallControl } from '../../app/bridge';
import { remembered } from '../../app/remembered.svelte';
import { toastFailure } from '../../app/toasts.svelte';
import { Work } from '../../app/work.svelte';

const SAVE_AFTER_MS = 250;

type Edits = Pick<Study, 'layout' | 'sections'>;

/** The study that is open. What is typed is saved as it is typed; every other change goes through `act`. */
class Desk {
  studies = $state.raw<StudySummary[]>();
  /** Of every study. */
  issues = $state.raw<Issue[]>([]);
  open = $state.raw<OpenStudy | null>(null);
  /** Bind fields to this. */
  edits = $state<Edits | null>(null);
  readonly work = new Work();
  readonly tab = remembered('reports:tab', 'summary');
  #chosen = remembered<number | null>('study', null);
  #saved = '';
  #timer: ReturnType<typeof setTimeout> | undefined;

  readonly contents: StudyContents | null = $derived(
    this.open && { ...this.open, study: { ...this.open.study, ...plain(this.edits) } },
  );
  readonly standing: Issue | undefined = $derived(this.#standing());

  constructor() {
    $effect.root(() => {
      $effect(() => {
        if (JSON.stringify(this.edits) === this.#saved) return;
        this.#timer ??= setTimeout(() => void this.#save().catch(toastFailure), SAVE_AFTER_MS);
      });
    });
  }

  async refresh(id: number | null = this.#chosen.value): Promise<void> {
    await this.#save();
    const [studies, issues] = await Promise.all([call('studies.list'), call('issues.list')]);
    const chosen = studies.find((study) => study.id === id) ?? studies.at(0);
    const open = chosen ? await call('studies.open', { id: chosen.id }) : null;
    const typedMeanwhile = open?.id === this.open?.id && JSON.stringify(this.edits) !== this.#saved;
    [this.studies, this.issues, this.open, this.#chosen.value] = [studies, issues, open, open?.id ?? null];
    if (typedMeanwhile) return;
    this.edits = open && structuredClone({ layout: open.study.layout, sections: open.study.sections });
    this.#saved = JSON.stringify(this.edits);
  }

  /** Saves what was typed, makes a request about the open study and shows the outcome. Undefined if it failed. */
  act<Value>(
    request: (id: number, control: CallControl) => Promise<Value>,
    work: Work = this.work,
  ): Promise<{ value: Value } | undefined> {
    return work.do(async (control) => {
      await this.#save();
      const value = await request((this.open as OpenStudy).id, control);
      await this.refresh();
      return { value };
    });
  }

  #standing(): Issue | undefined {
    return this.contents ? standingIssue(this.contents.study, this.contents.issues) : undefined;
  }

  async #save(): Promise<void> {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const text = JSON.stringify(this.edits);
    if (!this.open || text === this.#saved) return;
    await call('studies.edit', { id: this.open.id, ...this.edits });
    this.#saved = text;
  }
}

export const desk = new Desk();
