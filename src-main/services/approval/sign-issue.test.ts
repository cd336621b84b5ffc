import { join } from 'node:path';
import { expect, it } from 'vitest';
import { gridWorkspace } from '#testing/grids';
import { quarterlyStudy, SIGN_OFF } from '#testing/quarterly-study';
import { servicesOn } from '#testing/services';
import { madeUpSigner, teamOfTwo } from '#testing/team';
import { logAction } from '../../store/audit';
import { enrol } from '../../store/team';
import { openWorkspace } from '../../store/workspace';
import { studyNamed } from '../studies/open';
import { addRun } from '../studies/parts';
import { issueStudy, shareStudy } from '../studies/publish';
import { signIssue } from './sign-issue';
import { verifyLog } from './verify-log';

it('an issued report shows its true time, is signed once by each whom it names, and cannot then be swapped', async () => {
  const { services, db, id, printed } = await quarterlyStudy();
  const [preparer, reviewer, other] = [SIGN_OFF.preparer, SIGN_OFF.reviewer, 'Eve'].map(madeUpSigner);
  for (const member of [preparer, reviewer, other]) enrol(db, member);
  const issue = await issueStudy(services, id, SIGN_OFF);
  expect((await printed()).cover).toContainEqual({
    label: 'Backdated',
    text: expect.stringContaining(issue.issuedAt.slice(11, 16)),
  });
  expect(() => signIssue(db, issue.id, other)).toThrow('Eve cannot sign it');
  expect([reviewer, preparer].map((each) => signIssue(db, issue.id, each).act)).toEqual([
    'review',
    'prepare',
  ]);
  expect(() => signIssue(db, issue.id, preparer)).toThrow('already');
  expect(verifyLog(db)).toMatchObject({ holds: true, signatures: 2 });
  db.exec("DROP TRIGGER issued_reports_no_update; UPDATE issued_reports SET pdf = x'00'");
  expect(verifyLog(db).faults[0].message).toContain('Report 1 has been altered');
});

it('a study file’s log holds as far as it goes, says that it is a part, and shows a later loss', async () => {
  const { services, db, build, folder } = gridWorkspace();
  const { id } = teamOfTwo(db).approve((await build()).id);
  await addRun(services, 'Quarterly', id);
  logAction(db, 'dataset', { kind: 'dataset', id: 99 }, 'Of no concern to the study.');
  await shareStudy(db, studyNamed(db, 'Quarterly'), join(folder, 'study.tailmark'));
  const copy = servicesOn(openWorkspace(join(folder, 'study.tailmark'), { create: false })).db;
  expect(verifyLog(db).complete).toBe(true);
  expect(verifyLog(copy)).toMatchObject({ holds: true, complete: false, signatures: 2, withheld: 2 });
  copy.exec(
    'PRAGMA foreign_keys = OFF; DROP TRIGGER audit_log_no_delete; DELETE FROM audit_log WHERE id = 4',
  );
  expect(verifyLog(copy).faults).toEqual([{ entry: 4, message: 'Entry 4 has been removed.' }]);
});
