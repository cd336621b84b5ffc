import { api, type ApiName } from '#shared/api';
import type { Endpoint } from '#shared/api/endpoint';
import { parseInput } from '#shared/fields';
import type { Handlers, RequestContext } from './context';
import { approvalHandlers } from './approval/handlers';
import { datasetHandlers } from './datasets';
import { documentHandlers } from './documents';
import { fileHandlers } from './files';
import { importHandlers } from './import';
import { reportHandlers } from './reports';
import { runHandlers } from './runs';
import { studyHandlers } from './studies/handlers';
import { workspaceHandlers } from './workspace';
import { gridHandlers } from './grids/handlers';
import { bookHandlers } from './book/handlers';
import { cancellable } from '../store/cancellable';
import { monitorHandlers } from './monitor/handlers';
import { paperHandlers } from './grids/paper-handlers';

const handlers: Handlers<typeof api> = {
  ...runHandlers,
  ...approvalHandlers,
  ...fileHandlers,
  ...documentHandlers,
  ...datasetHandlers,
  ...gridHandlers,
  ...bookHandlers,
  ...importHandlers,
  ...monitorHandlers,
  ...paperHandlers,
  ...reportHandlers,
  ...studyHandlers,
  ...workspaceHandlers,
};

/** Answers one message from the window, trusting neither its name nor its input. */
export async function answerRequest(
  name: unknown,
  input: unknown,
  context: RequestContext,
): Promise<unknown> {
  if (typeof name !== 'string' || !Object.hasOwn(api, name)) throw new Error('Unknown request.');
  const endpoint: Endpoint = api[name as ApiName];
  const handler = handlers[name as ApiName] as (input: unknown, context: RequestContext) => unknown;
  return cancellable(context.signal, () => handler(parseInput(endpoint.input, input), context));
}
