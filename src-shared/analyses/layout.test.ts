import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { storedFormOf } from './stored-forms';

const HERE = import.meta.dirname;
const KINDS = readdirSync(HERE).filter((name) => !name.includes('.'));
/** Types that other analyses read too live in their domain. */
const IN_A_DOMAIN = ['grid/result.ts', 'stress/options.ts', 'stress/result.ts', 'tail/result.ts'];

it.each(KINDS)('%s has the layout of every analysis', (kind) => {
  const parts = ['options.ts', 'run.ts', 'result.ts', 'figures.ts', 'present/sections.ts'];
  const own = parts.filter((part) => !IN_A_DOMAIN.includes(`${kind}/${part}`));
  const files = readdirSync(join(HERE, kind), { recursive: true, encoding: 'utf8' });
  expect(files.map((file) => file.replaceAll('\\', '/'))).toEqual(expect.arrayContaining(own));
  const declarations = readFileSync(join(HERE, kind, `${kind}.analysis.ts`), 'utf8').match(
    /^(export )?(const|function|async|interface|type) \w+/gm,
  );
  expect(declarations).toEqual([`export const ${kind}Analysis`]);
});

it.each(KINDS)('%s is at the revision of its latest upgrade or correction', (kind) => {
  const { revision, upgrades, corrections } = storedFormOf(kind)!;
  expect(revision).toBe(Math.max(1, ...[...upgrades, ...corrections].map((step) => step.revision)));
});
