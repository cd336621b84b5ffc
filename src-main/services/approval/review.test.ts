import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { gridWorkspace } from '#testing/grids';
import { madeUpSigner, teamOfTwo } from '#testing/team';
import { loadRun } from '../../store/runs';
import { enrol } from '../../store/team';
import { storeGrid } from '../grids/record';
import { decisionText, receiveDecision } from './decision-file';
import { examineReview } from './review';
import { exportReview, readReviewFile } from './review-file';
import { verifyLog } from './verify-log';

const APPROVE = { act: 'approve', effective: '2026-04-01' } as const;
const RULE = { kind: 'at-most', currencies: ['GBP'], factor: 0.5, reason: 'Brexit' };
const fileOf = (content) => ({ fileName: 'sent', bytes: Buffer.from(content) });

/** A second grid, submitted. `edit` changes its result before it is stored. */
async function sentForReview(edit?) {
  const workspace = gridWorkspace();
  const { db, build, setPolicy, services, folder } = workspace;
  const team = teamOfTwo(db);
  team.approve((await build()).id);
  setPolicy({ rules: [RULE], rounding: 0 });
  let { id } = await build();
  if (edit) {
    const run = loadRun(db, id);
    edit(run.result);
    id = storeGrid(db, { ...run, id: null }, {}).id;
  }
  team.submit(id);
  await exportReview(services, id, join(folder, 'review'));
  const bytes = readFileSync(join(folder, 'review'));
  const examine = async (change?) => {
    const file = await readReviewFile(fileOf(bytes));
    change?.(file);
    return examineReview({ pool: services.pool }, file);
  };
  return { ...workspace, ...team, id, bytes, examine };
}

it('a review is recomputed, signed elsewhere and taken once, from an enrolled key', async () => {
  const { db, examine, preparer, id } = await sentForReview();
  const review = await examine();
  expect(review.faults).toEqual([]);
  expect(JSON.stringify(review.sections[1])).toMatch(/Grid 1, approved.*Brexit/);
  expect(() => decisionText(review, preparer, APPROVE)).toThrow('somebody else');
  const newcomer = madeUpSigner('Chidi');
  const decision = decisionText(review, newcomer, APPROVE);
  expect(() => receiveDecision(db, fileOf(decision))).toThrow('not enrolled');
  enrol(db, newcomer);
  expect(() => receiveDecision(db, fileOf(decision.slice(0, -80)))).toThrow('altered');
  expect(receiveDecision(db, fileOf(decision))).toMatchObject({
    id,
    status: 'approved',
    effective: '2026-04-01',
  });
  expect(() => receiveDecision(db, fileOf(decision))).toThrow('is approved');
  expect(verifyLog(db)).toMatchObject({ holds: true, signatures: 4 });
});

it('a decision is refused once the grid has changed, in another workspace, or from the preparer', async () => {
  const { db, examine, approver, preparer, setPolicy, build } = await sentForReview();
  const decision = fileOf(decisionText(await examine(), approver, APPROVE));
  const alone = await examine((file) => (file.team.secondSignature = false));
  expect(() => receiveDecision(db, fileOf(decisionText(alone, preparer, APPROVE)))).toThrow('somebody else');
  expect(() => receiveDecision(gridWorkspace().db, decision)).toThrow('does not have');
  setPolicy({ rules: [{ ...RULE, factor: 0.6 }] });
  await build();
  expect(() => receiveDecision(db, decision)).toThrow('has changed since');
});

it('a review file that was altered or cut off is refused', async () => {
  const { examine, bytes } = await sentForReview();
  await expect(examine((file) => (file.submitted.grid.cells[0].factor += 0.01))).rejects.toThrow(
    'grid 2 is not what',
  );
  await expect(examine((file) => (file.replaced.grid.cells[0].factor += 0.01))).rejects.toThrow(
    'grid 1 is not what',
  );
  await expect(examine((file) => (Object.values(file.data)[0].series[0].rates[9] *= 2))).rejects.toThrow(
    'its rates',
  );
  await expect(readReviewFile(fileOf(bytes.subarray(0, 2000)))).rejects.toThrow('cut off');
});

it('a grid that does not follow from its inputs can only be rejected, rounding apart', async () => {
  const nudged = (by) => sentForReview(({ cells }) => (cells.at(-1).factor += by));
  expect((await (await nudged(1e-7)).examine()).faults).toEqual([]);
  const { examine, approver } = await nudged(0.01);
  const review = await examine();
  expect(() => decisionText(review, approver, APPROVE)).toThrow('does not recompute');
  expect(decisionText(review, approver, { act: 'reject', reason: 'Wrong' })).toContain(
    'Rejected by Ben Okafor',
  );
});
