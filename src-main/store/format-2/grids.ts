import { forbid } from '../append-only';

export const GRIDS = `
  CREATE TABLE policies (
    base TEXT NOT NULL,
    version INTEGER NOT NULL,
    dataset INTEGER, -- no foreign key: a policy outlives its dataset
    body TEXT NOT NULL,
    reason TEXT NOT NULL,
    user TEXT NOT NULL,
    saved_at TEXT NOT NULL,
    PRIMARY KEY (base, version)
  ) STRICT;

  -- A grid is a run. This is what a list of them needs, without unpacking each.
  CREATE TABLE grids (
    run INTEGER PRIMARY KEY REFERENCES runs,
    base TEXT NOT NULL,
    cut_off TEXT,
    name TEXT,
    policy_version INTEGER,
    hash TEXT NOT NULL
  ) STRICT;

  -- A grid's status follows from these alone.
  CREATE TABLE grid_acts (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    grid INTEGER NOT NULL REFERENCES grids,
    act TEXT NOT NULL CHECK (act IN ('submit', 'approve', 'reject')),
    effective TEXT,
    second_signature INTEGER NOT NULL DEFAULT 1,
    record TEXT NOT NULL -- JSON: what was signed
  ) STRICT;
  ${['policies', 'grids', 'grid_acts'].map((table) => forbid(table, 'UPDATE') + forbid(table, 'DELETE')).join('')}`;
