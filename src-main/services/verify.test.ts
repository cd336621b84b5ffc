import { describe, expect, it, onTestFinished } from 'vitest';
import { compareResults, fitsPattern } from '#shared/analyses/compare-results';
import type { Run } from '#shared/analyses/run';
import type { StoredForm } from '#shared/analyses/stored-form';
import { storedFormOf } from '#shared/analyses/stored-forms';
import { richCell } from '#shared/document/blocks';
import type { StressResult } from '#shared/factors/result';
import { verificationBlocks } from '#shared/report/verification';
import { formatOneCopy } from '#testing/format-1';
import { servicesOn } from '#testing/services';
import { openDatabase } from '../store/binding';
import { packJson, unpackJson } from '../store/packing';
import { loadRun, saveRun } from '../store/runs';
import { openWorkspace, type Db } from '../store/workspace';
import { verifyRun } from './verify';

type Stress = Run<unknown, StressResult>;
type Edit = (run: Stress) => void;

const RUN = 2;
const form = storedFormOf('stress')!;
const next = form.revision + 1;
const CORRECTION = { revision: next, name: 'GEV was too mild', figures: ['factors[gev].factor'] };

const lower = (method: string) => (run: Stress) =>
  void (run.result.factors.find((row) => row.method === method)!.factor! -= 0.01);
const alterTables: Edit = ({ sections }) => {
  for (const block of sections[0].blocks) {
    if (block.type !== 'table') continue;
    block.rows = block.rows.map((row) =>
      row.map((cell) => (typeof richCell(cell).value === 'number' ? 0.99 : cell)),
    );
  }
};

function alter(db: Db, edit: Edit) {
  const run = unpackJson<Stress>(
    db.prepare('SELECT content FROM runs WHERE id = ?').pluck().get(RUN) as Buffer,
  );
  edit(run);
  db.exec('DROP TRIGGER runs_no_update');
  db.prepare('UPDATE runs SET content = ? WHERE id = ?').run(packJson(run), RUN);
}

/** The first release's workspace, under a later release whose result is the stored one after `recomputing`. */
function workspace(
  steps: { release?: Partial<StoredForm>; recomputing?: Edit; beforeMigration?: Edit } = {},
) {
  const sound = openWorkspace(formatOneCopy(), { create: false });
  const recomputed: Stress = loadRun(sound, RUN);
  sound.close();
  steps.recomputing?.(recomputed);
  const path = formatOneCopy();
  if (steps.beforeMigration) {
    const old = openDatabase(path);
    alter(old, steps.beforeMigration);
    old.close();
  }
  const today = { ...form };
  if (steps.release) Object.assign(form, { revision: next }, steps.release);
  onTestFinished(() => void Object.assign(form, today));
  const services = servicesOn(openWorkspace(path, { create: false }));
  services.pool.run = async () => recomputed;
  return { db: services.db, verify: (id = RUN) => verifyRun(services, id) };
}

describe('the verdict', () => {
  const release = { corrections: [CORRECTION] };

  it('passes over new rows, fields, warnings and wording', async () => {
    const recomputing: Edit = ({ result }) => {
      result.factors.unshift({ ...result.factors[0], method: 'new', factor: 0.1 });
      for (const row of result.factors) Object.assign(row, { reason: 'Reworded', added: 1 });
      result.factors.reverse();
      result.warnings = [];
      result.methods[0].label = 'Renamed';
    };
    expect(await workspace({ recomputing }).verify()).toMatchObject({
      verdict: 'reproduced',
      hashedAtMigration: true,
    });
  });

  it('names a correction, with both figures', async () => {
    const verification = await workspace({ release, recomputing: lower('gev') }).verify();
    expect(verification).toMatchObject({ verdict: 'corrected', matches: true, differences: [] });
    const [{ path, stored, recomputed }] = verification.corrections[0].differences;
    expect([path, recomputed]).toEqual(['factors[GBP 1 gev].factor', Number(stored) - 0.01]);
    expect(verificationBlocks(verification)[1]).toMatchObject({ title: 'Corrected: GEV was too mild' });
  });

  it('excuses no other figure', async () => {
    expect(await workspace({ release, recomputing: lower('pot') }).verify()).toMatchObject({
      verdict: 'mismatch',
      differences: [{ path: 'factors[GBP 1 pot].factor' }],
    });
  });

  it('excuses no run that was made after the correction, or that it does not concern', async () => {
    const { db, verify } = workspace({ release, recomputing: lower('gev') });
    expect((await verify(saveRun(db, { ...loadRun(db, RUN), id: null }).id)).verdict).toBe('mismatch');
    form.corrections = [{ ...CORRECTION, applies: ({ options }) => options.side === 'appreciation' }];
    expect((await verify()).verdict).toBe('mismatch');
  });

  it.each([
    ['a table', alterTables],
    ['a corrected figure', lower('gev')],
    ['a title', (run: Stress) => void (run.sections[0].title = 'Approved')],
    ['the shape of the result', (run: Stress) => void Object.assign(run.result, { factors: 1 })],
  ])('fails the hash once %s is altered', async (_, edit) => {
    const { db, verify } = workspace({ release });
    alter(db, edit);
    const { verdict, differences, corrections } = await verify();
    expect([verdict, differences[0].path, corrections]).toEqual(['mismatch', 'contentHash', []]);
  });

  it.each([
    'DROP TRIGGER run_seals_no_delete; DELETE FROM run_seals',
    'DROP TRIGGER run_seals_no_update; UPDATE run_seals SET revision = 0',
    'DROP TRIGGER runs_no_update; UPDATE runs SET content = zeroblob(9)',
  ])('fails the hash after %s', async (damage) => {
    const { db, verify } = workspace();
    db.exec(damage);
    expect((await verify()).differences[0].path).toBe('contentHash');
  });

  it.each([
    ['a table', alterTables],
    ['a corrected figure', lower('gev')],
  ])('finds %s that was altered before the migration', async (_, beforeMigration) => {
    const { verdict, message } = await workspace({ release, beforeMigration }).verify();
    expect(verdict).toBe('mismatch');
    expect(message).toContain('tables disagree with its stored result');
  });
});

it('upgrades earlier runs as they are loaded, and leaves their sections as drawn', async () => {
  const upgrade: StoredForm['upgrades'][number] = {
    revision: next,
    upgrade: ({ options, result }) => ({ options, result: { ...result, floor: null } }),
    adds: ['floor'],
  };
  const { db, verify } = workspace({
    release: {
      upgrades: [...form.upgrades, upgrade],
      figures: { ...form.figures, floor: { relative: 0, absolute: 0 } },
    },
    recomputing: ({ result }) => void Object.assign(result, { floor: 0.5 }),
  });
  const old: Stress = loadRun(db, RUN);
  expect(old.result).toHaveProperty('floor', null);
  expect((await verify()).verdict).toBe('reproduced');
  const { id } = saveRun(db, { ...old, id: null, result: { ...old.result, floor: 0.5 } });
  expect(loadRun(db, id)).toMatchObject({ result: { floor: 0.5 }, sections: old.sections });
});

describe('figures', () => {
  const pathsOf = (kind: string, stored: object, recomputed: object) =>
    compareResults(storedFormOf(kind)!, stored, recomputed).differences.map(({ path }) => path);

  it.each([
    [{ factor: 0.8 + 1e-9 }, []],
    [{ factor: 0.80001 }, ['factors[USD 3].factor']],
    [{ factor: null }, ['factors[USD 3].factor']],
    [{ status: 'rejected' }, ['factors[USD 3].status']],
  ])('judges %o', (change, paths) => {
    const row = { currency: 'USD', horizon: 3, factor: 0.8, status: 'ok' };
    expect(pathsOf('stress', { factors: [row] }, { factors: [{ ...row, ...change }] })).toEqual(paths);
  });

  it('judges an unidentified fit by its likelihood and quantiles', () => {
    // As alpha grows, the hyperbolic law tends to a normal one of variance delta / alpha.
    const fit = (alpha: number, delta: number, logLik = 900) => ({
      fits: [
        { family: 'hyperbolic', params: { mu: 0, beta: 0, alpha, delta }, logLik, standardErrors: { alpha } },
      ],
    });
    expect(pathsOf('fit', fit(1e5, 10), fit(4e5, 40))).toEqual([]);
    expect(pathsOf('fit', fit(1e5, 10), fit(4e5, 40, 900.01))).toEqual(['fits[hyperbolic].logLik']);
    expect(pathsOf('fit', fit(1e5, 10), fit(4e5, 41))).toContain('fits[hyperbolic].quantiles[0]');
  });

  it('compares the standard errors of the parameters that the data pins down', () => {
    const fit = (sigma: number, df: number) => ({
      fits: [{ params: { sigma: 1, df: 90 }, standardErrors: { sigma, df } }],
    });
    expect(pathsOf('fit', fit(0.1, 68), fit(0.1001, 71))).toEqual([]);
    expect(pathsOf('fit', fit(0.1, 68), fit(0.11, 68))).toEqual(['fits[0].standardErrors.sigma']);
  });

  it.each([
    ['factors[garch].factor', false],
    ['factors[garch-robust USD].{low,factor}', true],
    ['**.factor', true],
    ['factors', true],
    ['factor', false],
  ])('the pattern %s fits a row of Robust GARCH: %s', (pattern, fits) =>
    expect(fitsPattern('factors[USD 3 garch-robust].factor', pattern)).toBe(fits),
  );
});
