import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';

// Tests and benchmarks start in the project's root, beside the folder of reference data.
const SHARED = resolve('..', 'shared');

/** Tests that need the reference data skip when this is false. */
export const hasShared = existsSync(resolve(SHARED, 'reference'));

export function sharedPath(...parts: string[]): string {
  return resolve(SHARED, ...parts);
}

/** A file of expected values, by its name without the ending. */
export function reference<Shape>(name: string): Shape {
  return JSON.parse(readFileSync(sharedPath('reference', `${name}.json`), 'utf8')) as Shape;
}
