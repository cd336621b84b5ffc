import { basename } from 'node:path';
import type { studiesApi } from '#shared/api/studies';
import type { Study } from '#shared/study/study';
import { listIssues, loadIssued } from '../../store/issues';
import { loadStudy, logStudy, updateStudy } from '../../store/studies';
import type { Handlers } from '../context';
import { askSavePath, saveAs } from '../files';
import { REPORT_FILTERS } from '../render-report';
import { openStudy, studySummaries } from './open';
import { removeOverrides, setOverrides } from './overrides';
import { addRun, pinPart, removePart, setThreshold } from './parts';
import { issuedFile, issueStudy, shareStudy, studyFile } from './publish';
import { rollForward } from './roll-forward';
import { overridesToRules } from './to-rules';
import { askLock, LOCKED_FILES } from '../locked-files';

function fileName({ name, layout }: Study): string {
  return [name, layout.period.trim()].filter(Boolean).join(', ');
}

export const studyHandlers: Handlers<typeof studiesApi> = {
  'studies.list': (_, { db }) => studySummaries(db),
  'studies.open': ({ id }, { db }) => openStudy(db, id),
  'studies.addRun': ({ name, run, replaces }, context) => addRun(context, name, run, replaces),
  'studies.removePart': ({ id, key }, context) => removePart(context, id, key),
  'studies.pin': ({ id, key, pinned }, context) => pinPart(context, id, key, pinned),
  'studies.edit': ({ id, ...edits }, { db }) =>
    updateStudy(db, id, ({ name }) => {
      if ((edits.name ?? name) !== name) logStudy(db, 'study', { id, name }, `Renamed to "${edits.name}".`);
      return edits;
    }),
  'studies.setThreshold': ({ id, threshold }, context) => setThreshold(context, id, threshold),
  'studies.override': ({ id, overrides }, { db }) => setOverrides(db, id, overrides),
  'studies.removeOverride': ({ id, currency, horizons }, { db }) =>
    removeOverrides(db, id, currency, horizons),
  'studies.overridesToRules': ({ id, reviewBy }, { db }) => overridesToRules(db, id, reviewBy),
  'studies.rollForward': ({ id, ...choices }, context) => rollForward(context, id, choices),
  'studies.preview': ({ id }, context) => studyFile(context, id, 'pdf'),
  'studies.export': ({ id, format }, context) =>
    saveAs(context.dialogs, fileName(loadStudy(context.db, id)), REPORT_FILTERS[format], () =>
      studyFile(context, id, format),
    ),
  'studies.share': async ({ id, lock }, { db, dialogs }) => {
    const passphrase = lock ? await askLock(dialogs, 'study file') : undefined;
    const filter = lock ? LOCKED_FILES : { name: 'Tailmark workspace', extensions: ['tailmark'] };
    const path = await askSavePath(dialogs, `${loadStudy(db, id).name}.tailmark`, filter);
    if (path !== null) await shareStudy(db, id, path, passphrase);
    return path && basename(path);
  },
  'studies.issue': ({ id, signOff }, context) => issueStudy(context, id, signOff),
  'issues.list': (_, { db }) => listIssues(db),
  'issues.pdf': ({ id }, { db }) => loadIssued(db, id).pdf,
  'issues.export': ({ id, format }, context) => {
    const { title, subtitle } = loadIssued(context.db, id).report;
    return saveAs(context.dialogs, [title, subtitle].filter(Boolean).join(', '), REPORT_FILTERS[format], () =>
      issuedFile(context, id, format),
    );
  },
};
