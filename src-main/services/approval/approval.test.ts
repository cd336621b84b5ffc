import { describe, expect, it } from 'vitest';
import { inForceOn } from '#shared/grid/record';
import { standingText } from '#shared/grid/present/standing';
import { formatOneCopy } from '#testing/format-1';
import { gridWorkspace } from '#testing/grids';
import { servicesOn } from '#testing/services';
import { madeUpSigner, teamOfTwo } from '#testing/team';
import { auditLog } from '../../store/audit';
import { listGrids } from '../../store/grids';
import { chainEntry, logLinks } from '../../store/log-chain';
import { packJson } from '../../store/packing';
import { loadRun } from '../../store/runs';
import { enrol, loadTeam, retire, switchSecondSignature, teamEvents } from '../../store/team';
import { openWorkspace } from '../../store/workspace';
import { decideGrid, submitGrid } from './acts';
import { verifyLog } from './verify-log';

const APPROVE = { act: 'approve', effective: '2026-01-01' } as const;
const REJECT = { act: 'reject', reason: 'Too mild' } as const;

describe('the acts', () => {
  it('need each blocking check waived, two enrolled people, and their order', async () => {
    const { db, build, setPolicy } = gridWorkspace();
    const { preparer, approver } = teamOfTwo(db);
    setPolicy({
      rules: [{ kind: 'at-most', currencies: ['GBP'], factor: 0.5, reason: 'Old', reviewBy: '1990-01-01' }],
    });
    const { id } = await build();
    const reasons = { 'review-due': 'Next quarter', missing: 'Does not arise' };
    expect(() => decideGrid(db, id, approver, APPROVE)).toThrow('is a draft');
    expect(() => submitGrid(db, id, preparer, { 'review-due': ' ' })).toThrow('blocked by review-due (GBP)');
    expect(() => submitGrid(db, id, madeUpSigner('Eve'), reasons)).toThrow('not enrolled');
    expect(submitGrid(db, id, preparer, reasons)).toMatchObject({
      status: 'submitted',
      waived: ['review-due'],
    });
    expect(() => submitGrid(db, id, approver, reasons)).toThrow('Only a draft');
    const again = madeUpSigner('zoë  adler');
    enrol(db, again);
    for (const self of [preparer, again])
      expect(() => decideGrid(db, id, self, APPROVE)).toThrow('somebody else');
    expect(decideGrid(db, id, approver, REJECT).status).toBe('rejected');
    expect(() => decideGrid(db, id, approver, APPROVE)).toThrow('is rejected');
    expect(await build()).toMatchObject({ id: id + 1, status: 'draft', waived: [] });
    expect(verifyLog(db)).toMatchObject({ holds: true, signatures: 2 });
  });

  it('leave a grid approved until its successor takes effect', async () => {
    const { db, build, importQuotes } = gridWorkspace();
    const { approve } = teamOfTwo(db);
    const statuses = () => listGrids(db).map(({ status }) => status);
    approve((await build()).id, '2020-01-01');
    importQuotes(1250);
    approve((await build()).id, '2999-01-01');
    expect(statuses()).toEqual(['approved', 'approved']);
    importQuotes(1300);
    approve((await build()).id, '2999-01-01');
    expect(statuses()).toEqual(['approved', 'superseded', 'approved']);
  });

  it('say which grid was in force, and outlive a retired key', async () => {
    const { db, build, importQuotes } = gridWorkspace();
    const { approve, approver, submit } = teamOfTwo(db);
    const first = approve((await build()).id, '2026-01-01');
    importQuotes(1250);
    const second = approve((await build()).id, '2026-04-01');
    expect(listGrids(db).map(({ status }) => status)).toEqual(['approved', 'superseded']);
    const inForce = ['2025-12-31', '2026-03-31', '2026-04-01'].map(
      (date) => inForceOn(listGrids(db), 'EUR', date)?.id,
    );
    expect(inForce).toEqual([undefined, first.id, second.id]);
    retire(db, approver.fingerprint, 'Left the bank');
    importQuotes(1300);
    const { id } = submit((await build()).id);
    expect(() => decideGrid(db, id, approver, APPROVE)).toThrow('has been retired');
    expect(() => enrol(db, approver)).toThrow('cannot return');
    expect(verifyLog(db)).toMatchObject({ holds: true, signatures: 5 });
    expect(teamEvents(db, '2000-01-01').map(({ kind }) => kind)).toEqual(['enrol', 'enrol', 'retire']);
    expect(teamEvents(db, '2999-01-01')).toEqual([]);
  });

  it('can be one person’s only in a team of one, which is then said', async () => {
    const { db, build } = gridWorkspace();
    const { preparer, approver, submit } = teamOfTwo(db);
    expect(() => switchSecondSignature(db, false, 'Haste')).toThrow('Only a team of one');
    retire(db, approver.fingerprint, 'Left');
    switchSecondSignature(db, false, 'Alone');
    const record = decideGrid(db, submit((await build()).id).id, preparer, APPROVE);
    expect(standingText(record)).toContain('second signature switched off');
    enrol(db, madeUpSigner('New'));
    expect(loadTeam(db).secondSignature).toBe(true);
    expect(verifyLog(db).holds).toBe(true);
  });
});

describe('the log', () => {
  /** Entries: 1 the policy, 2 and 3 the team, 4 the run, 5 the submission, 6 the approval. */
  async function approvedAndUnguarded() {
    const { db, build } = gridWorkspace();
    const team = teamOfTwo(db);
    const { id } = team.approve((await build()).id);
    db.pragma('foreign_keys = OFF');
    for (const name of db.prepare("SELECT name FROM sqlite_schema WHERE type = 'trigger'").pluck().all())
      db.exec(`DROP TRIGGER ${name}`);
    return { db, id, build, ...team };
  }

  it.each([
    ["UPDATE audit_log SET user = 'x' WHERE id = 4", 'Entry 4 has been changed'],
    ['DELETE FROM audit_log WHERE id = 4', 'Entry 4 has been removed'],
    [
      'DELETE FROM audit_log WHERE id = 4; DELETE FROM audit_links WHERE entry = 4',
      'entry 4 has been removed',
    ],
    [
      'DELETE FROM audit_log WHERE id = 6; DELETE FROM audit_links WHERE entry = 6; DELETE FROM grid_acts WHERE id = 2',
      'Entry 6 has been removed',
    ],
    [
      'UPDATE audit_log SET id = 0 WHERE id = 1; UPDATE audit_log SET id = 1 WHERE id = 4; UPDATE audit_log SET id = 4 WHERE id = 0',
      'Entry 1 has been changed or moved',
    ],
    ["INSERT INTO audit_log VALUES (NULL, '', '', 'run', '')", 'Entry 7 is not in the chain'],
    ["UPDATE audit_links SET facts = 'x' WHERE entry = 5", 'Entry 5 has been changed'],
    ["UPDATE grid_acts SET effective = '2025-01-01' WHERE id = 2", 'The status of grid 1'],
    ['DELETE FROM grid_acts', 'The status of grid 1'],
    ["UPDATE runs SET content = x'00'", 'Grid 1 has been altered'],
  ])('fails after %s', async (statement, place) => {
    const { db } = await approvedAndUnguarded();
    db.exec(statement);
    expect(verifyLog(db).faults[0].message).toContain(place);
  });

  it('fails after an entry is changed and the whole chain made again', async () => {
    const { db } = await approvedAndUnguarded();
    const links = logLinks(db);
    db.exec("UPDATE audit_log SET detail = 'Nothing to see' WHERE id = 1; DELETE FROM audit_links");
    auditLog(db)
      .reverse()
      .forEach((entry, at) => chainEntry(db, entry, JSON.parse(links[at].facts)));
    expect(verifyLog(db).faults[0].message).toMatch(/entry 5 fails. The log up to entry 4 .* rewritten/);
  });

  it('fails after one cell of an approved grid is changed, and then takes no signature', async () => {
    const { db, id, submit, build } = await approvedAndUnguarded();
    const next = await build('2003-06-30');
    const { options, result, sections } = loadRun(db, id);
    result.cells[0].factor -= 0.005;
    db.prepare('UPDATE runs SET content = ? WHERE id = ?').run(packJson({ options, result, sections }), id);
    expect(verifyLog(db).faults).toMatchObject([
      { message: expect.stringContaining('Grid 1 has been altered in its cells') },
    ]);
    expect(() => submit(next.id)).toThrow('log does not hold');
  });

  it('of a released workspace is chained, and marked as older than the chain', () => {
    const { db } = servicesOn(openWorkspace(formatOneCopy(), { create: false }));
    const [{ id: last }] = auditLog(db);
    teamOfTwo(db);
    expect(verifyLog(db)).toMatchObject({ holds: true, olderThrough: last, entries: last + 2 });
    db.exec("DROP TRIGGER audit_log_no_update; UPDATE audit_log SET detail = '' WHERE id = 2");
    expect(verifyLog(db).faults).toMatchObject([{ entry: 2 }]);
  });
});
