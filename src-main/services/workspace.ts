import { basename } from 'node:path';
import type { workspaceApi } from '#shared/api/workspace';
import type { Handlers } from './context';

export const workspaceHandlers: Handlers<typeof workspaceApi> = {
  'workspace.info': (_, { db }) => ({ name: basename(db.name) }),
};
