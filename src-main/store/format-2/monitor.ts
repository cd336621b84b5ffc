import { forbid } from '../append-only';

export const MONITOR = `
  CREATE TABLE monitor_responses (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    grid INTEGER NOT NULL REFERENCES grids,
    currency TEXT NOT NULL,
    side TEXT NOT NULL,
    through TEXT NOT NULL, -- it answers the breaches up to this day
    text TEXT NOT NULL,
    user TEXT NOT NULL,
    at TEXT NOT NULL
  ) STRICT;

  -- No record: any row can be deleted, and is then computed again.
  CREATE TABLE kept_results (
    name TEXT PRIMARY KEY,
    inputs TEXT NOT NULL, -- a hash of all that it was computed from
    content BLOB NOT NULL
  ) STRICT;
  ${forbid('monitor_responses', 'UPDATE') + forbid('monitor_responses', 'DELETE')}`;
