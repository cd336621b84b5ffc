import { CRITERIA_2017, criteriaLabel, criteriaSchema, type Criteria } from '#shared/deals/criteria';
import { InputError } from '#shared/errors';
import { parseInput } from '#shared/fields';
import { call, plain } from '../../app/bridge';
import { setup } from '../../app/pools.svelte';

const KIND = 'criteria';

/** Every version of the criteria in the workspace. A version is never changed: an edit makes the next one. */
class CriteriaShelf {
  all = $state.raw<Criteria[]>([CRITERIA_2017]);

  /** Where these very criteria stand, or -1. Those of an opened run may be from elsewhere. */
  placeOf(criteria: Criteria): number {
    const text = (each: Criteria): string => JSON.stringify(criteriaSchema.parse(each));
    return this.all.findIndex((each) => text(each) === text(criteria));
  }

  nextVersion(name: string): number {
    const named = this.all.filter((each) => each.name.toLowerCase() === name.trim().toLowerCase());
    return 1 + Math.max(0, ...named.map(({ version }) => version));
  }

  async refresh(): Promise<void> {
    const saved = (await call('documents.list', { kind: KIND })).map(({ body }) => body as Criteria);
    this.all = [
      CRITERIA_2017,
      ...saved.sort((a, b) => a.name.localeCompare(b.name) || a.version - b.version),
    ];
  }

  /** Keeps a version, and sizes pools under it from now on. */
  async add(json: unknown): Promise<void> {
    const criteria = parseInput(criteriaSchema, json);
    const name = criteriaLabel(criteria);
    if (this.placeOf(criteria) < 0) {
      if (this.all.some((each) => criteriaLabel(each) === name)) {
        throw new InputError(
          `This workspace has different criteria under "${name}". Give the file another name or version.`,
        );
      }
      await call('documents.save', { kind: KIND, name, body: criteria });
      await this.refresh();
    }
    setup.value.criteria = plain(criteria);
  }
}

export const shelf = new CriteriaShelf();
