import { answers, noInput } from './endpoint';

export interface WorkspaceInfo {
  /** The file's name, without its folder. */
  name: string;
  /** The system's, for numbers and dates that are typed. */
  locale?: string;
}

export const workspaceApi = {
  'workspace.info': answers<WorkspaceInfo>()(noInput),
  /** Lasts until it is cancelled. Meanwhile the page has edits that leaving the workspace would lose. */
  'workspace.hold': answers<void>()(noInput),
};
