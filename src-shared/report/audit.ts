export type AuditAction =
  | 'import'
  | 'study'
  | 'deletion'
  | 'adjustment'
  | 'dataset'
  | 'run'
  | 'override'
  | 'issue'
  | 'approval'
  | 'team'
  | 'extract'
  | 'policy'
  | 'monitor';

export interface AuditEntry {
  id: number;
  at: string;
  user: string;
  action: AuditAction;
  detail: string;
}

/** The record that an entry is about. Names can change, so nothing finds an entry by its words. */
export interface AuditSubject {
  kind: 'team' | 'dataset' | 'deal' | 'document' | 'run' | 'study' | 'policy';
  id: number;
}
