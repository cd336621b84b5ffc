import { InputError } from '../errors';
import type { Content, StoredForm } from './stored-form';

const FORMS = import.meta.glob<StoredForm>('./*/figures.ts', { eager: true, import: 'stored' });

/** Undefined for an analysis that only a later version has. */
export function storedFormOf(kind: string): StoredForm | undefined {
  return FORMS[`./${kind}/figures.ts`];
}

/** A stored run's options and result in today's shape. `name` is what a refusal calls the run. */
export function upgraded(form: StoredForm, revision: number, stored: Content, name: string): Content {
  const { options, result } = form.upgrades
    .filter((step) => step.revision > revision)
    .reduce((content, step) => step.upgrade(content), stored);
  const fault = form.result.safeParse(result).error?.issues[0];
  if (fault) {
    const cause =
      revision > form.revision ? 'Update Tailmark to open it' : 'Restore a backup of the workspace';
    throw new InputError(`${name} cannot be read, at ${['result', ...fault.path].join('.')}. ${cause}.`);
  }
  // Options that today's limits would refuse are still the record of what was run.
  return { options: (form.options.safeParse(options).data as Content['options']) ?? options, result };
}
