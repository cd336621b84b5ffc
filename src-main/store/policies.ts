import { InputError } from '#shared/errors';
import { parseInput } from '#shared/fields';
import { policyField, type Policy } from '#shared/grid/policy';
import type { StoredPolicy } from '#shared/grid/policy-history';
import { currentUser, logAction } from './audit';
import { inTransaction, type Db } from './workspace';
import { policyAmong } from '#shared/grid/judgements';

type Row = Omit<StoredPolicy, 'policy'> & { body: string; dataset: string | null };

const ROWS = `SELECT version, body, reason, user, saved_at AS savedAt, datasets.name AS dataset
  FROM policies LEFT JOIN datasets ON datasets.id = policies.dataset`;

/** A policy follows its dataset through a change of name. */
function storedPolicy({ body, dataset, ...rest }: Row): StoredPolicy {
  return { ...rest, policy: parseInput(policyField, { ...JSON.parse(body), ...(dataset && { dataset }) }) };
}

/** Newest first. */
export function policyHistory(db: Db, base: string): StoredPolicy[] {
  return db
    .prepare<[string], Row>(`${ROWS} WHERE base = ? ORDER BY version DESC`)
    .all(base)
    .map(storedPolicy);
}

/** The newest version for each base, the one saved last first. */
export function listPolicies(db: Db): StoredPolicy[] {
  const newest = '(base, version) IN (SELECT base, max(version) FROM policies GROUP BY base)';
  return db.prepare<[], Row>(`${ROWS} WHERE ${newest} ORDER BY policies.rowid DESC`).all().map(storedPolicy);
}

export function policyFor(db: Db, base: string): StoredPolicy | undefined {
  return listPolicies(db).find(({ policy }) => policy.base === base);
}

/** The base's policy, or what it would start as. */
export function policyInUse(db: Db, base: string): Policy {
  return policyAmong(listPolicies(db), base);
}

/** Adds a version, unless nothing differs. With `edited`, that must still be the newest version, or 0 for none. */
export function savePolicy(db: Db, policy: Policy, reason: string, edited?: number): StoredPolicy {
  const { base } = policy;
  return inTransaction(db, () => {
    const current = policyFor(db, base);
    const newest = current?.version ?? 0;
    if (edited !== undefined && edited !== newest) {
      throw new InputError(
        `The policy for ${base} was changed meanwhile, and is at version ${newest}. Look at it again, then repeat this.`,
      );
    }
    const body = JSON.stringify(parseInput(policyField, policy));
    if (current && JSON.stringify(current.policy) === body) return current;
    const dataset = db
      .prepare('SELECT id FROM datasets WHERE name = ?')
      .pluck()
      .get(policy.dataset ?? null);
    if (policy.dataset !== undefined && dataset === undefined && policy.dataset !== current?.policy.dataset) {
      throw new InputError(`This workspace has no dataset "${policy.dataset}".`, 'dataset');
    }
    const { lastInsertRowid } = db
      .prepare('INSERT INTO policies VALUES (?, ?, ?, ?, ?, ?, ?)')
      .run(base, newest + 1, dataset ?? null, body, reason, currentUser(), new Date().toISOString());
    logAction(
      db,
      'policy',
      { kind: 'policy', id: Number(lastInsertRowid) },
      `Policy for ${base}, version ${newest + 1}. Reason: ${reason}`,
    );
    return policyFor(db, base) as StoredPolicy;
  });
}
