/** One row. A backup keeps the id of the workspace that it was made of. */
export const IDENTITY = `
  CREATE TABLE identity (id TEXT NOT NULL, is_backup INTEGER NOT NULL) STRICT;
  INSERT INTO identity VALUES (hex(randomblob(16)), 0);`;
