import { saveSetting } from './settings';
import { openWorkspace, type Db } from './workspace';
import { auditLog, logAction } from './audit';
import { logHead } from './log-chain';

const RUNS = 'SELECT value FROM json_each(:runs)';

const COPIED = `(kind, id) IN (SELECT 'study', :study UNION SELECT 'team', 0 UNION SELECT 'run', id FROM main.runs UNION SELECT 'dataset', id FROM main.datasets)`;

const COPIES = [
  `series SELECT * FROM origin.series WHERE hash IN (SELECT series FROM origin.snapshot_series WHERE snapshot IN (SELECT snapshot FROM origin.run_sources WHERE run IN (${RUNS})))`,
  `snapshots SELECT * FROM origin.snapshots WHERE hash IN (SELECT snapshot FROM origin.run_sources WHERE run IN (${RUNS}))`,
  'snapshot_series SELECT * FROM origin.snapshot_series WHERE snapshot IN (SELECT hash FROM main.snapshots)',
  'datasets SELECT * FROM origin.datasets WHERE id IN (SELECT dataset FROM origin.dataset_versions WHERE snapshot IN (SELECT hash FROM main.snapshots))',
  'dataset_versions SELECT * FROM origin.dataset_versions WHERE snapshot IN (SELECT hash FROM main.snapshots)',
  `runs SELECT * FROM origin.runs WHERE id IN (${RUNS})`,
  `run_sources SELECT * FROM origin.run_sources WHERE run IN (${RUNS})`,
  `run_seals SELECT * FROM origin.run_seals WHERE run IN (${RUNS})`,
  `grids SELECT * FROM origin.grids WHERE run IN (${RUNS})`,
  `grid_acts SELECT * FROM origin.grid_acts WHERE grid IN (${RUNS})`,
  'policies SELECT * FROM origin.policies WHERE (base, version) IN (SELECT base, policy_version FROM main.grids)',
  'documents SELECT * FROM origin.documents WHERE id = :study',
  'issued_reports SELECT * FROM origin.issued_reports WHERE study_id = :study',
  `audit_log SELECT * FROM origin.audit_log WHERE id IN (SELECT entry FROM origin.audit_subjects WHERE ${COPIED})`,
  `audit_subjects SELECT * FROM origin.audit_subjects WHERE ${COPIED}`,
  'audit_links SELECT entry, at_migration, iif(entry IN (SELECT id FROM main.audit_log), facts, NULL), digest, hash FROM origin.audit_links',
];

export interface StudyRecords {
  study: number;
  runs: number[];
}

/** Says which entries were kept, so that the loss of one of those still shows. */
function markExtract(copy: Db, study: number): void {
  const kept = auditLog(copy).map(({ id }) => id);
  copy.exec("DELETE FROM sqlite_sequence WHERE name = 'audit_log'");
  copy.prepare("INSERT INTO sqlite_sequence VALUES ('audit_log', ?)").run(logHead(copy).entry);
  const detail =
    'Made this study file. Of the earlier entries that concern neither the study nor the team, it has only the hashes.';
  logAction(copy, 'extract', { kind: 'study', id: study }, detail, { kept });
}

/** Writes a new workspace with one study and only what that refers to. Every record keeps its number. */
export function copyStudy(db: Db, path: string, { study, runs }: StudyRecords): void {
  const copy = openWorkspace(path, { create: true });
  try {
    // With no log, all of it is in the one file.
    copy.pragma('journal_mode = DELETE');
    copy.prepare('ATTACH ? AS origin').run(db.name);
    const values = { study, runs: JSON.stringify(runs) };
    copy.transaction(() => {
      for (const statement of COPIES) copy.prepare(`INSERT INTO main.${statement}`).run(values);
    })();
    copy.exec('DETACH origin');
    markExtract(copy, study);
    saveSetting(copy, 'screen', 'reports');
  } finally {
    copy.close();
  }
}
