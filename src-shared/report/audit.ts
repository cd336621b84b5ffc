export type AuditAction = 'import' | 'adjustment' | 'dataset' | 'run' | 'override' | 'issue';

export interface AuditEntry {
  id: number;
  at: string;
  user: string;
  action: AuditAction;
  detail: string;
}
