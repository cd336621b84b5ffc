import type { IsoDate } from '#shared/dates';
import type { Db } from './workspace';

export interface DealVersion<Body = unknown> {
  asOf: IsoDate;
  /** The file that it was imported from. Null for edits by hand that an import replaced. */
  source: string | null;
  body: Body;
}

/** Oldest first. */
export function listDealVersions(db: Db, deal: number): DealVersion[] {
  return db
    .prepare<[number], DealVersion<string>>(
      'SELECT as_of AS asOf, source, body FROM deal_versions WHERE deal = ? ORDER BY as_of, id',
    )
    .all(deal)
    .map((row) => ({ ...row, body: JSON.parse(row.body) }));
}

/** The date of each deal's latest import. */
export function latestImports(db: Db): Map<number, IsoDate> {
  return new Map(
    db
      .prepare<[], [number, IsoDate]>(
        'SELECT deal, max(as_of) FROM deal_versions WHERE source IS NOT NULL GROUP BY deal',
      )
      .raw()
      .all(),
  );
}

/** Whether this is its latest version: of all, or of that date. */
export function isLatestVersion(db: Db, deal: number, body: unknown, asOf?: IsoDate): boolean {
  const sql = `SELECT body FROM deal_versions WHERE deal = :deal AND (:asOf IS NULL OR as_of = :asOf) ORDER BY as_of DESC, id DESC LIMIT 1`;
  return (
    db
      .prepare(sql)
      .pluck()
      .get({ deal, asOf: asOf ?? null }) === JSON.stringify(body)
  );
}

export function addDealVersion(db: Db, deal: number, { asOf, source, body }: DealVersion): void {
  db.prepare('INSERT INTO deal_versions VALUES (NULL, ?, ?, ?, ?)').run(
    deal,
    asOf,
    source,
    JSON.stringify(body),
  );
}
