import type { importApi } from '#shared/api/import';
import { counted } from '#shared/document/format';
import { InputError } from '#shared/errors';
import { describeChanges, totalOf, type ImportOutcome, type RememberedAnswers } from '#shared/import/preview';
import { describeAdjustment } from '#shared/rates/adjustments';
import { samePair } from '#shared/rates/pair';
import { pairName, type Adjustment } from '#shared/rates/series';
import type { StoredDataset } from '../import/updating/matching';
import type { ImportPlan, ImportRequest } from '../import/updating/plan-import.task';
import type { Pool } from '../jobs/pool';
import { logAction } from '../store/audit';
import { addVersion, createDataset, listDatasets, listVersions, requireDataset } from '../store/datasets';
import { loadSnapshot, storedAdjustments } from '../store/snapshots';
import { inTransaction, type Db } from '../store/workspace';
import type { Handlers } from './context';
import type { HeldFile } from './held-files';

/** The newest answers for each kind of file that the dataset has had. */
function answersOf(db: Db, dataset: number): RememberedAnswers[] {
  const all = listVersions(db, dataset).flatMap(({ origin }) =>
    origin.kind === 'import' ? [origin.answers] : [],
  );
  const kindOf = ({ signature, options }: RememberedAnswers): string => `${signature} ${options.pair}`;
  return all.filter((answers, at) => all.findIndex((other) => kindOf(other) === kindOf(answers)) === at);
}

function storedDatasets(db: Db): StoredDataset[] {
  return listDatasets(db).map(({ id, name, bundled, source }) => ({
    id,
    name,
    bundled,
    version: source.version,
    ...(bundled ? { series: [], adjustments: [] } : loadSnapshot(db, source.hash)),
    answers: answersOf(db, id),
  }));
}

/** Reads the file in the pool, and changes nothing. `db` is null for a workspace that does not exist yet. */
export function planImport(
  { db, pool, signal }: { db: Db | null; pool: Pool; signal?: AbortSignal },
  request: Omit<ImportRequest, 'stored'>,
): Promise<ImportPlan> {
  if (db && request.into && requireDataset(db, request.into).bundled) {
    throw new InputError('The bundled sample cannot be extended. Import the file as a dataset of its own.');
  }
  const stored = db ? storedDatasets(db) : [];
  return pool.compute<ImportRequest, ImportPlan>({ name: 'import.plan' }, { ...request, stored }, signal);
}

/** What an import opens, confirms and closes, as sentences to follow its summary. */
function describeSettled(before: readonly Adjustment[], after: readonly Adjustment[]): string {
  const onlyIn = (own: readonly Adjustment[], others: readonly Adjustment[]): Adjustment[] => {
    const known = new Set(others.map((each) => JSON.stringify(each)));
    return own.filter((each) => !known.has(JSON.stringify(each)));
  };
  const added = onlyIn(after, before);
  const closed = onlyIn(before, after).filter((each) => !added.some((other) => samePair(other, each)));
  return [
    ...added.map(
      (each) =>
        ` ${pairName(each)}: ${describeAdjustment(each)}${each.kind === 'misread' ? '' : ` Reason: ${each.reason}`}`,
    ),
    ...closed.map(
      (each) =>
        ` ${pairName(each)}: ${each.kind === 'misread' ? 'the likely misread is corrected' : 'a confirmed quote is revised'}.`,
    ),
  ].join('');
}

/** Stores a plan as a new dataset or a new version, with its entry in the audit log: all of it or nothing. */
export function commitImport(
  db: Db,
  { fileName, fileHash, preview, series, adjustments }: ImportPlan,
  newName?: string,
): ImportOutcome {
  const { into, changes, question, skippedCount, signature } = preview;
  if (question) throw new InputError(question.message);
  return inTransaction(db, () => {
    const target = into && requireDataset(db, into.id, into.version);
    const name = target?.name ?? newName ?? preview.suggestedName;
    const earlier = target ? storedAdjustments(db, target.source.hash) : [];
    const settled = describeSettled(earlier, adjustments);
    if (into && totalOf(changes, 'added') + totalOf(changes, 'revised') === 0 && settled === '') {
      const summary = `"${name}" already has every quote of ${fileName}, so it stays at version ${into.version}.`;
      return { ...into, status: 'unchanged', summary };
    }
    const id = target?.id ?? createDataset(db, name);
    const version = (into?.version ?? 0) + 1;
    const content = into
      ? describeChanges(changes)
      : `${counted(totalOf(changes, 'added'), 'quote')} in ${counted(changes.length, 'pair')}`;
    const skipped =
      skippedCount > 0 ? `; ${counted(skippedCount, 'line or cell', 'lines or cells')} skipped` : '';
    const summary = `Imported ${fileName} as version ${version} of "${name}": ${content}${skipped}.${settled}`;
    const options = {
      dateOrder: preview.dateOrder ?? undefined,
      decimal: preview.decimal ?? undefined,
      ...preview.options,
      confirmed: undefined,
    };
    addVersion(
      db,
      id,
      { series, adjustments },
      { kind: 'import', summary, fileHash, changes, answers: { fileName, signature, options } },
    );
    logAction(db, 'import', { kind: 'dataset', id }, `${summary} The file's SHA-256 is ${fileHash}.`);
    return { id, name, version, status: into ? 'extended' : 'created', summary };
  });
}

/** The last preview of each held file, kept so that what is stored is what was shown. */
const previewed = new WeakMap<HeldFile, { ticket: number; plan: ImportPlan }>();
let lastTicket = 0;

export const importHandlers: Handlers<typeof importApi> = {
  'import.preview': async ({ file, options, into }, context) => {
    const held = context.files.get(file);
    const ticket = ++lastTicket;
    const plan = await planImport(context, { ...held, options: options ?? {}, remember: !options, into });
    if (ticket > (previewed.get(held)?.ticket ?? 0)) previewed.set(held, { ticket, plan });
    return { ...plan.preview, ticket };
  },
  'import.commit': ({ file, ticket, name }, { db, files }) => {
    const held = files.get(file);
    const last = previewed.get(held);
    if (last?.ticket !== ticket) throw new InputError('The preview is out of date. Choose the file again.');
    const outcome = commitImport(db, last.plan, name);
    previewed.delete(held);
    return outcome;
  },
};
