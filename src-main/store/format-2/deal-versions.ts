export const DEAL_VERSIONS = `
  CREATE TABLE deal_versions (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    deal INTEGER NOT NULL REFERENCES documents ON DELETE CASCADE,
    as_of TEXT NOT NULL,
    source TEXT, -- the file; null for edits by hand that an import replaced
    body TEXT NOT NULL
  ) STRICT;
  CREATE INDEX deal_versions_by_deal ON deal_versions (deal, as_of);`;
