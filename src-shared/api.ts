import type { z } from 'zod';
import type { Progress } from './analyses/run';
import { approvalApi } from './api/approval';
import type { PassphraseQuestion } from './signing/passphrase';
import { datasetsApi } from './api/datasets';
import { documentsApi } from './api/documents';
import type { OutputOf } from './api/endpoint';
import { filesApi } from './api/files';
import { importApi } from './api/import';
import { reportsApi } from './api/reports';
import { runsApi } from './api/runs';
import { studiesApi } from './api/studies';
import { workspaceApi } from './api/workspace';
import type { PackedError } from './errors';
import { gridsApi } from './api/grids';
import { bookApi } from './api/book';
import { monitorApi } from './api/monitor';
import { paperApi } from './api/paper';

/** Everything that the window can ask of the main process. */
export const api = {
  ...runsApi,
  ...filesApi,
  ...documentsApi,
  ...datasetsApi,
  ...gridsApi,
  ...approvalApi,
  ...bookApi,
  ...importApi,
  ...monitorApi,
  ...paperApi,
  ...reportsApi,
  ...studiesApi,
  ...workspaceApi,
};

export type ApiName = keyof typeof api;
export type ApiInput<Name extends ApiName> = z.input<(typeof api)[Name]['input']>;
export type ApiOutput<Name extends ApiName> = OutputOf<(typeof api)[Name]>;

export type Reply = { ok: true; value: unknown } | { ok: false; error: PackedError };

export type MainEvent =
  | { type: 'progress'; request: number; progress: Progress }
  /** From the menu: `screen:<id>`, `import`, `run`, `export-pdf` or `export-xlsx`. */
  | { type: 'command'; command: string }
  | { type: 'passphrase'; question: PassphraseQuestion }
  /** Another process, such as a scheduled import, wrote to the workspace. */
  | { type: 'workspace-changed' };

/** All that the preload script exposes, as `window.tailmark`. */
export interface Bridge {
  /** `request` is the caller's own number for the call: progress and `cancel` refer to it. */
  invoke(request: number, name: ApiName, input: unknown): Promise<Reply>;
  cancel(request: number): void;
  listen(listener: (event: MainEvent) => void): void;
}
