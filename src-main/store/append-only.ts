export const forbid = (table: string, action: 'UPDATE' | 'DELETE'): string => `
  CREATE TRIGGER ${table}_no_${action.toLowerCase()} BEFORE ${action} ON ${table}
  BEGIN SELECT RAISE(ABORT, 'The table ${table} is append-only.'); END;`;
