import { expect, it } from 'vitest';
import { judgementsOf } from '#shared/grid/judgements';
import { checkPolicy } from '#shared/grid/policy';
import { formatOneCopy } from '#testing/format-1';
import { openDatabase } from '../binding';
import { listPolicies, policyInUse } from '../policies';
import { saveSetting } from '../settings';
import { openWorkspace } from '../workspace';

function migrated(form: object, sql = "DELETE FROM documents WHERE kind = 'rating-scale'") {
  const path = formatOneCopy();
  const released = openDatabase(path);
  saveSetting(released, 'stress:options', form);
  released.exec(sql).close();
  const db = openWorkspace(path, { create: false });
  const found = {
    policies: listPolicies(db).map(({ policy }) => checkPolicy(policy)),
    other: policyInUse(db, 'CHF'),
  };
  db.close();
  return found;
}

const choices = { GBP: { threshold: 0.95, family: { id: 'laplace', reason: 'Fits' } } };

it('makes a released workspace’s judgements, scale and settings its first policy', () => {
  const adoption = { methods: ['gev', 'historical'], reason: 'Committee' };
  const evidence = { source: 'backtest run 4 (all)', confidence: 0.99, records: [] };
  const form = {
    base: 'USD',
    from: '2005-01-01',
    to: '2016-03-31',
    keepZeros: true,
    paths: 5,
    adoption,
    evidence,
    choices,
  };
  const { policies, other } = migrated(form, 'SELECT 1');
  expect(policies).toMatchObject([
    { base: 'USD', from: '2005-01-01', historyFloor: null, settings: { keepZeros: true, paths: 1e6 } },
  ]);
  expect(policies[0].to).toBeUndefined();
  expect(judgementsOf(policies[0])).toEqual({ adoption: { ...adoption, evidence }, choices });
  for (const { ratingScale } of [policies[0], other])
    expect(ratingScale.at(-1)).toMatchObject({ rating: 'B', confidence: 0.975 });
});

it('keeps Best fit where only choices were kept, and makes no policy of nothing', () => {
  const [policy] = migrated({ choices: { GBP: { ...choices.GBP, blockSize: 1 } } }).policies;
  expect(policy).toMatchObject({ base: 'EUR', method: 'bestfit', historyFloor: null });
  expect(judgementsOf(policy)).toEqual({ choices });
  expect(migrated({ choices: {}, seed: 3 }).policies).toEqual([]);
});
