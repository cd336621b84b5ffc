import {
  DEFAULT_RATING_SCALE,
  findGrade,
  SCALE_DOCUMENT,
  type RatingScale,
  type SavedScale,
} from '#shared/factors/rating-scale';
import { call, plain } from '../../app/bridge';
import { stressForm } from './form.svelte';

/** The scale that the team keeps in the workspace. An opened run brings its own, which may be older. */
class TeamScale {
  grades = $state.raw<RatingScale | null>(null);
  #id: number | undefined;

  async load(): Promise<void> {
    const saved = (await call('documents.list', { kind: SCALE_DOCUMENT.kind })).at(0);
    this.#id = saved?.id;
    this.grades = (saved?.body as SavedScale | undefined)?.grades ?? DEFAULT_RATING_SCALE;
  }

  async save(grades: RatingScale): Promise<void> {
    this.#id = (await call('documents.save', { id: this.#id, ...SCALE_DOCUMENT, body: { grades } })).id;
    this.grades = grades;
    this.apply();
  }

  /** Puts it in the panel. If the chosen rating is gone from it, that rating's confidence stays. */
  apply(): void {
    if (!this.grades) return;
    const form = stressForm.value;
    if (form.rating !== undefined) {
      const kept = findGrade(this.grades, form.rating) !== undefined;
      form.confidence = kept ? undefined : findGrade(form.ratingScale, form.rating)?.confidence;
      if (!kept) form.rating = undefined;
    }
    form.ratingScale = plain(this.grades);
  }
}

export const teamScale = new TeamScale();
