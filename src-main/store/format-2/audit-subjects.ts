const TABLE = `
  CREATE TABLE audit_subjects (
    entry INTEGER NOT NULL REFERENCES audit_log,
    kind TEXT NOT NULL,
    id INTEGER NOT NULL,
    PRIMARY KEY (entry, kind, id)
  ) STRICT;`;

/** Format 1 names a subject only in an entry's words, so they are read this once, under every name that it has had. */
const FROM_THE_WORDS = `
  INSERT INTO audit_subjects
  SELECT log.id, 'run', runs.id FROM audit_log log JOIN runs ON action = 'run' AND instr(detail, 'Run ' || runs.id || '.') = 1
  UNION
  SELECT log.id, 'study', named.id FROM audit_log log JOIN (
    SELECT id, name FROM documents WHERE kind = 'study'
    UNION SELECT study_id, record ->> '$.study.name' FROM issued_reports
  ) named ON instr(detail, 'Study "' || name || '".') = 1
  UNION
  SELECT log.id, 'dataset', named.id FROM audit_log log JOIN (
    SELECT id, name FROM datasets
    UNION SELECT dataset, name FROM run_sources JOIN dataset_versions USING (snapshot, version)
  ) named ON action IN ('import', 'adjustment', 'dataset') AND instr(detail, '"' || name || '"') > 0;`;

export const AUDIT_SUBJECTS = TABLE + FROM_THE_WORDS;
