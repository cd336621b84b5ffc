import { answers, noInput } from './endpoint';

export interface WorkspaceInfo {
  /** The file's name, without its folder. */
  name: string;
}

export const workspaceApi = {
  'workspace.info': answers<WorkspaceInfo>()(noInput),
};
