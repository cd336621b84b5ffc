import type { BookOptions } from '#shared/analyses/book/options';
import type { Book } from '#shared/analyses/book/present/list';
import { compareResults } from '#shared/analyses/compare-results';
import { stored } from '#shared/analyses/grid/figures';
import { gridSections } from '#shared/analyses/grid/present/sections';
import type { NoteBlock } from '#shared/document/blocks';
import { counted } from '#shared/document/format';
import { InputError } from '#shared/errors';
import { blockersOf, decisionOf, submissionOf } from '#shared/grid/approval';
import { cellFinder, type Grid } from '#shared/grid/grid';
import { approvalBlocks } from '#shared/grid/present/approval';
import { standingText } from '#shared/grid/present/standing';
import type { GridRecord } from '#shared/grid/record';
import type { DataSource, RateData } from '#shared/rates/series';
import { sourceName } from '#shared/report/provenance';
import { effectSections, type Review } from '#shared/report/review';
import { isGridAct, type GridAct } from '#shared/signing/statement';
import { provenAct } from '../../signing/signatures';
import { snapshotHash } from '../../store/snapshots';
import { gridOptionsOf } from '../book/request';
import type { Computing } from '../grids/build';
import { compareGrids } from '../grids/compare';
import { looseGrid } from '../grids/record';
import { rateDataOf } from '../rate-data';
import { computeRun } from '../runs';
import { whyUnsized } from './effects';
import { snapshotIn, type CarriedGrid, type ReviewFile } from './review-file';

const MOST_LISTED = 5;

function altered(what: string): InputError {
  return new InputError(`The review file has been altered: ${what}. Ask for a new one.`);
}

/** Its standing is taken from its signatures alone. */
function signedRecord(
  { name, grid, sources, signatures }: CarriedGrid,
  status: 'submitted' | 'approved',
): GridRecord {
  const acts = signatures.map(provenAct).filter(isGridAct);
  const [submission, decision] = [submissionOf(acts), decisionOf(acts)];
  if (
    !submission ||
    acts.length < signatures.length ||
    (status === 'approved') !== (decision?.act === 'approve')
  )
    throw altered('a signature in it does not hold');
  const record = looseGrid(grid, sources, {
    id: submission.grid,
    name,
    status,
    acts,
    effective: decision?.effective ?? null,
    waived: submission.waivers.map(({ code }) => code),
    ...(decision?.secondSignature === false && { oneSignature: true }),
  });
  if (acts.some(({ hash }) => hash !== record.hash))
    throw altered(`grid ${record.id} is not what ${submission.name} signed`);
  return record;
}

function ratesIn(file: ReviewFile, sources: readonly DataSource[]): RateData[] {
  return sources.map((source) => {
    const snapshot = snapshotIn(file, source.hash);
    if (snapshotHash(snapshot) !== source.hash) throw altered('its rates do not match their hash');
    return rateDataOf(source, snapshot);
  });
}

/** With no cached fit, and within the tolerances of `verify`. The signed factors are kept, and all else is as recomputed. */
async function recompute(
  services: Computing,
  record: GridRecord,
  data: RateData[],
): Promise<{ grid: Grid; faults: string[] }> {
  const { base, policy, cutOff, cells } = record.grid;
  const options = policy ? { policy, to: cutOff } : { table: { name: record.name ?? 'Table', base, cells } };
  const again = (await services.pool.run({ kind: 'grid', options, data }, services, true)).result as Grid;
  const { differences } = compareResults(stored, record.grid, again);
  const faults = [
    ...differences.map(
      ({ path, stored: signed, recomputed }) => `${path} is ${signed}, and recomputes as ${recomputed}.`,
    ),
    ...(again.cells.length === cells.length
      ? []
      : [`It has ${counted(cells.length, 'cell')}, and its policy gives ${again.cells.length}.`]),
    ...blockersOf(again.checks)
      .filter(({ code }) => !record.waived.includes(code))
      .map(({ code }) => `The check ${code} blocks it, and was not waived.`),
  ];
  const signed = cellFinder(cells);
  return {
    grid: { ...again, cells: again.cells.map((cell) => ({ ...cell, factor: signed(cell)?.factor ?? null })) },
    faults,
  };
}

function verdict({ grid, sources }: GridRecord, faults: string[]): NoteBlock {
  const note = { type: 'note', id: 'recomputed' } as const;
  if (faults.length > 0) {
    const more =
      faults.length > MOST_LISTED ? ` There are ${faults.length - MOST_LISTED} more differences.` : '';
    return {
      ...note,
      tone: 'rejected',
      lead: 'It does not recompute, so it cannot be approved.',
      text: faults.slice(0, MOST_LISTED).join(' ') + more,
    };
  }
  if (!grid.policy)
    return {
      ...note,
      tone: 'warning',
      text: 'It is an imported table, so there is nothing to recompute it from.',
    };
  const text = `Its ${counted(grid.cells.length, 'factor')} follow from its policy and from ${sources.map(sourceName).join(' and ')}. The deals are as the preparer’s workspace holds them.`;
  return { ...note, tone: 'verdict', lead: 'Recomputed on this computer.', text };
}

/** Needs no workspace. It believes no figure in the file. */
export async function examineReview(services: Computing, file: ReviewFile): Promise<Review> {
  const claimed = signedRecord(file.submitted, 'submitted');
  const earlier = file.replaced ? signedRecord(file.replaced, 'approved') : undefined;
  const data = ratesIn(file, claimed.sources);
  const { grid, faults } = await recompute(services, claimed, data);
  const record = { ...claimed, grid };
  const change =
    earlier && (await compareGrids(services, earlier, record, (later) => (later === record ? data : null)));
  const size = ({ options, sources }: Exclude<ReviewFile['book'], string>): Promise<Book | string> => {
    const onThese = { ...options, against: undefined, ...gridOptionsOf(options.deals, record, earlier) };
    const order = { kind: 'book', options: onThese, data: ratesIn(file, sources) };
    return computeRun<BookOptions, Book['result']>(services.pool, order, services).catch(whyUnsized);
  };
  const book = typeof file.book === 'string' ? file.book : await size(file.book);
  const standing: NoteBlock = { type: 'note', id: 'standing', text: standingText(record) };
  return {
    submission: submissionOf(record.acts) as GridAct,
    team: file.team,
    log: file.log,
    replacesFrom: earlier?.effective ?? null,
    faults,
    sections: [
      {
        id: 'submission',
        title: 'The submission',
        blocks: [standing, verdict(record, faults), ...approvalBlocks(record.acts).slice(1)],
      },
      ...effectSections(record, { before: earlier && change ? { record: earlier, change } : null, book }),
      ...gridSections(grid).map((section) => ({ ...section, id: `grid:${section.id}` })),
    ],
  };
}
