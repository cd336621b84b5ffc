import type { ChangeOptions } from '#shared/analyses/change/options';
import type { ExportFormat } from '#shared/api/reports';
import type { OpenStudy } from '#shared/api/studies';
import { longDate, today } from '#shared/dates';
import { InputError } from '#shared/errors';
import { periodFactors } from '#shared/study/contents';
import { standingIssue, type Issue, type SignOff } from '#shared/study/study';
import { studyReport } from '#shared/study/study-report';
import { copyStudy } from '../../store/copy-study';
import { insertIssue, listIssues, loadIssued } from '../../store/issues';
import { listRuns, loadRun } from '../../store/runs';
import { loadStudy, logStudy } from '../../store/studies';
import { inTransaction, type Db } from '../../store/workspace';
import { checkNameIsFree } from '../backups';
import type { Services } from '../context';
import { renderReport } from '../render-report';
import { openStudy } from './open';
import { citedRuns } from '#shared/study/citations';
import { writeWorkspaceCopy } from '../locked-files';
import { sha256 } from '../../signing/digest';

function withParts(open: OpenStudy): OpenStudy {
  if (open.parts.length === 0)
    throw new InputError(`The study "${open.study.name}" has no runs yet. Add one first.`);
  return open;
}

/** The PDF is the very file that was issued. The workbook is drawn from the blocks that were frozen with it. */
export function issuedFile(
  services: Services,
  id: number,
  format: ExportFormat,
): Promise<Uint8Array> | Uint8Array {
  const { report, pdf } = loadIssued(services.db, id);
  return format === 'pdf' ? pdf : renderReport(services, report, format);
}

/** The issued report if nothing has changed since, or else a draft. */
export function studyFile(
  services: Services,
  id: number,
  format: ExportFormat,
): Promise<Uint8Array> | Uint8Array {
  const open = withParts(openStudy(services.db, id));
  const issue = standingIssue(open.study, open.issues);
  return issue
    ? issuedFile(services, issue.id, format)
    : renderReport(services, studyReport(open, null), format);
}

export async function issueStudy(services: Services, id: number, signOff: SignOff): Promise<Issue> {
  const { db } = services;
  if (signOff.date > today())
    throw new InputError(
      `${longDate(signOff.date)} is in the future. Date the report today or earlier.`,
      'signOff.date',
    );
  const open = withParts(openStudy(db, id));
  const { study } = open;
  const issuedAt = new Date().toISOString();
  const report = studyReport(open, { ...signOff, ...(signOff.date < today() && { trueTime: issuedAt }) });
  const pdf = await renderReport(services, report, 'pdf');
  const pdfHash = sha256(pdf);
  return inTransaction(db, () => {
    if (JSON.stringify(loadStudy(db, id)) !== JSON.stringify(study)) {
      throw new InputError(
        'The study was changed while its report was being printed, so it was not issued. Review it and issue again.',
      );
    }
    if (standingIssue(study, listIssues(db, id)))
      throw new InputError('This report has been issued already, and nothing has changed since.');
    const record = {
      ...signOff,
      issuedAt,
      study,
      adopted: periodFactors(open),
      pdfHash,
    };
    const issue = insertIssue(db, id, record, report, pdf);
    const who = `prepared by ${signOff.preparer} and reviewed by ${signOff.reviewer}, dated ${longDate(signOff.date)}`;
    logStudy(
      db,
      'issue',
      { id, name: study.name },
      `Report ${issue.id} (${report.subtitle || report.title}) issued, ${who}. PDF SHA-256 ${pdfHash}.`,
    );
    return issue;
  });
}

/** One file that a colleague can open: the study and its issues, with the runs, data and log entries behind them. */
export function shareStudy(db: Db, id: number, path: string, passphrase?: string): Promise<void> {
  checkNameIsFree(path);
  const states = [loadStudy(db, id), ...listIssues(db, id).map(({ study }) => study)];
  const compared = (run: number | null): number[] =>
    run === null ? [] : [run, loadRun<ChangeOptions>(db, run).options.before.id ?? run];
  const printed = new Set(
    states.flatMap(({ parts, comparison, gridChange }) => [
      ...parts.map(({ run }) => run),
      ...compared(comparison),
      ...(gridChange ? [gridChange.before] : []),
    ]),
  );
  const cited = [...printed].flatMap((run) => citedRuns(loadRun(db, run)));
  const backtests = listRuns(db, 'backtest').flatMap((run) => (cited.includes(run.id) ? [run.id] : []));
  const runs = [...new Set([...printed, ...backtests])];
  return writeWorkspaceCopy(db, path, (to) => copyStudy(db, to, { study: id, runs }), passphrase);
}
