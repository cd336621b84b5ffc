import type { z } from 'zod';
import type { Progress } from '#shared/analyses/run';
import type { Endpoint, OutputOf } from '#shared/api/endpoint';
import type { FileFilter } from '#shared/api/files';
import type { ReportDocument } from '#shared/report/report-document';
import type { Pool } from '../jobs/pool';
import type { Db } from '../store/workspace';
import type { HeldFiles } from './held-files';
import type { PassphraseQuestion } from '#shared/signing/passphrase';

/** What a service needs, in the window and on the command line alike. */
export interface Services {
  db: Db;
  pool: Pool;
  printPdf(report: ReportDocument, signal?: AbortSignal): Promise<Uint8Array>;
  /** For the commands whose workbooks scripts already read by their sheets' numbers. */
  numberedSheets?: boolean;
  signal?: AbortSignal;
  onProgress?(progress: Progress): void;
}

/** What only the window can do. */
export interface Dialogs {
  /** Empty when the user cancels. */
  pickFiles(filters: FileFilter[], multiple: boolean): Promise<string[]>;
  pickSavePath(name: string, filter: FileFilter): Promise<string | null>;
  /** Null when the user cancels. The page gives its answer through `answerPassphrase`. */
  askPassphrase(question: PassphraseQuestion): Promise<string | null>;
  answerPassphrase(passphrase: string | null): void;
}

export interface RequestContext extends Services {
  dialogs: Dialogs;
  files: HeldFiles;
  /** Where this user's identities are kept: outside every workspace. */
  identityFolder: string;
  locale?: string;
}

/** The main process's side of a group of endpoints. Input arrives validated. */
export type Handlers<Api extends Record<string, Endpoint>> = {
  [Name in keyof Api]: (
    input: z.output<Api[Name]['input']>,
    context: RequestContext,
  ) => OutputOf<Api[Name]> | Promise<OutputOf<Api[Name]>>;
};
