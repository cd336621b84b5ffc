import { InputError } from '#shared/errors';
import type { Question } from '#shared/import/formats';

/** The file reads in more than one way. The window asks; the command line names the flag. */
export class Ambiguity extends InputError {
  readonly question: Question;

  constructor(option: Question['option'], message: string, choices: Question['choices'] = []) {
    super(message, option);
    this.question = { option, message, choices };
  }
}

export function choicesOf(values: Iterable<string>): Question['choices'] {
  return [...new Set(values)].slice(0, 200).map((value) => ({ value, label: value }));
}

/** Puts the file's name before the message of whatever the user can mend. */
export async function namingFile<Value>(fileName: string, work: () => Promise<Value>): Promise<Value> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${fileName}: ${error.message}`, error.field) : error;
  }
}
