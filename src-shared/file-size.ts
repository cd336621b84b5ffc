import { InputError } from './errors';

export const MAX_FILE_BYTES = 200_000_000;

export function checkSize(name: string, size: number, limit: number = MAX_FILE_BYTES): void {
  if (size <= limit) return;
  throw new InputError(`${name} has ${Math.ceil(size / 1e6)} MB, and the limit is ${limit / 1e6} MB.`);
}

/** The most values of a sample, and so the most rows of a plain table. */
export const MAX_SAMPLE = 2_000_000;
