import { basename } from 'node:path';
import type { workspaceApi } from '#shared/api/workspace';
import type { Handlers } from './context';

export const workspaceHandlers: Handlers<typeof workspaceApi> = {
  'workspace.info': (_, { db, locale }) => ({ name: basename(db.name), locale }),
  'workspace.hold': (_, { signal }) =>
    new Promise((resolve) => signal?.addEventListener('abort', () => resolve())),
};
