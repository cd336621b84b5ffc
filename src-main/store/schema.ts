import { forbid } from './append-only';
import { FORMAT_2 } from './format-2/steps';
import type { Migration } from './migrate';

const FORMAT_1 = `
  -- Quotes are stored once, under the hash of their content, however many versions and runs share them.
  CREATE TABLE series (
    hash TEXT PRIMARY KEY,
    base TEXT NOT NULL,
    currency TEXT NOT NULL,
    count INTEGER NOT NULL,
    first TEXT NOT NULL,
    last TEXT NOT NULL,
    days BLOB NOT NULL,
    rates BLOB NOT NULL
  ) STRICT;

  CREATE TABLE snapshots (
    hash TEXT PRIMARY KEY,
    adjustments TEXT NOT NULL
  ) STRICT;

  CREATE TABLE snapshot_series (
    snapshot TEXT NOT NULL REFERENCES snapshots ON DELETE CASCADE,
    position INTEGER NOT NULL,
    series TEXT NOT NULL REFERENCES series,
    PRIMARY KEY (snapshot, position)
  ) STRICT;

  CREATE TABLE datasets (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    name TEXT NOT NULL UNIQUE,
    bundled INTEGER NOT NULL DEFAULT 0
  ) STRICT;

  CREATE TABLE dataset_versions (
    dataset INTEGER NOT NULL REFERENCES datasets ON DELETE CASCADE,
    version INTEGER NOT NULL,
    snapshot TEXT NOT NULL REFERENCES snapshots,
    created_at TEXT NOT NULL,
    origin TEXT NOT NULL, -- JSON: what made this version
    PRIMARY KEY (dataset, version)
  ) STRICT;

  CREATE TABLE runs (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    kind TEXT NOT NULL,
    label TEXT NOT NULL,
    description TEXT NOT NULL,
    created_at TEXT NOT NULL,
    version TEXT NOT NULL,
    content BLOB NOT NULL -- gzip of JSON: options, result, sections
  ) STRICT;

  CREATE TABLE run_sources (
    run INTEGER NOT NULL REFERENCES runs,
    position INTEGER NOT NULL,
    snapshot TEXT NOT NULL REFERENCES snapshots,
    name TEXT NOT NULL,
    version INTEGER NOT NULL,
    PRIMARY KEY (run, position)
  ) STRICT;

  CREATE TABLE documents (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    kind TEXT NOT NULL,
    name TEXT NOT NULL,
    body TEXT NOT NULL,
    updated_at TEXT NOT NULL,
    UNIQUE (kind, name)
  ) STRICT;

  CREATE TABLE settings (
    key TEXT PRIMARY KEY,
    value TEXT NOT NULL
  ) STRICT;

  CREATE TABLE issued_reports (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    study_id INTEGER NOT NULL, -- no foreign key: an issued report outlives its study
    record TEXT NOT NULL, -- JSON: the study as issued, and its sign-off
    document BLOB NOT NULL, -- gzip of JSON: the report's blocks
    pdf BLOB NOT NULL
  ) STRICT;

  CREATE TABLE audit_log (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    at TEXT NOT NULL,
    user TEXT NOT NULL,
    action TEXT NOT NULL,
    detail TEXT NOT NULL
  ) STRICT;
  ${['runs', 'run_sources', 'issued_reports', 'audit_log'].map((table) => forbid(table, 'UPDATE') + forbid(table, 'DELETE')).join('')}
`;

/** Entry n takes a workspace from format n to n + 1. A released entry is never edited. */
export const MIGRATIONS: readonly Migration[] = [FORMAT_1, FORMAT_2];
