import { InputError } from '#shared/errors';
import { readJsonFile } from '../services/read-file';

/** Reads one of the product's JSON files. A fault in it is reported with the file's name and the field's. */
export async function readDefinition<Value>(path: string, parse: (json: unknown) => Value): Promise<Value> {
  const json = await readJsonFile(path);
  try {
    return parse(json);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`${path}${error.field ? `, field "${error.field}"` : ''}: ${error.message}`);
  }
}
