import { openWorkspace } from '#main/store/workspace';

/** As somebody with a SQLite tool would. */
export function execute(workspace: string, sql: string) {
  openWorkspace(workspace, { create: false }).exec(sql).close();
}
