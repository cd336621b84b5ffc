import { counted, listed } from '../document/format';
import { VERSION } from '../version';
import { fitsPattern, type Comparison } from './compare-results';
import type { Difference, StoredRunSummary, Verification } from './run';
import type { Content, StoredForm } from './stored-form';

const DIFFERENCES_SHOWN = 50;

export interface Findings extends Comparison {
  /** Signs that the stored run was altered or damaged. No correction excuses anything in such a run. */
  faults: (Difference & { cause: string })[];
  /** Absent if it could not be read. */
  content?: Content;
}

export function verdictOf(
  { id, version }: StoredRunSummary,
  form: Pick<StoredForm, 'revision' | 'upgrades' | 'corrections'>,
  seal: Pick<Verification, 'storedRevision' | 'hashedAtMigration'>,
  { compared, differences, faults, content }: Findings,
): Verification {
  const isLater = ({ revision }: { revision: number }): boolean => revision > seal.storedRevision;
  const isAmong = ({ path }: Difference, patterns: string[]): boolean =>
    patterns.some((pattern) => fitsPattern(path, pattern));
  const added = form.upgrades.filter(isLater).flatMap(({ adds }) => adds ?? []);
  const changed = differences.filter((difference) => !isAmong(difference, added));
  const later = content && faults.length === 0 ? form.corrections.filter(isLater) : [];
  const applied = later
    .filter(({ applies }) => applies?.(content as Content) ?? true)
    .map((correction) => ({
      ...correction,
      found: changed.filter((each) => isAmong(each, correction.figures)),
    }))
    .filter(({ found }) => found.length > 0);
  const excused = new Set(applied.flatMap(({ found }) => found));
  const unexplained = [
    ...faults.map(({ path, stored, recomputed }) => ({ path, stored, recomputed })),
    ...changed.filter((difference) => !excused.has(difference)),
  ];

  const verdict = unexplained.length > 0 ? 'mismatch' : excused.size > 0 ? 'corrected' : 'reproduced';
  const outcome = {
    reproduced: `matches: all ${counted(compared, 'value')} were reproduced from its stored data.`,
    corrected: `was changed only by a later correction: ${listed(applied.map(({ name }) => `“${name}”`))}. Of ${counted(compared, 'value')}, that changed ${counted(excused.size, 'value')}, and the rest were reproduced.`,
    mismatch: faults[0]
      ? `does not match. ${faults[0].cause}`
      : `does not match in ${counted(unexplained.length, 'place')}, the first being ${unexplained[0]?.path}.`,
  }[verdict];
  const versions =
    version === VERSION
      ? `Tailmark ${VERSION} made it and checked it.`
      : `Tailmark ${version} made it, and Tailmark ${VERSION} checked it.`;
  const advice =
    seal.storedRevision > form.revision ? ' Its analysis has since been revised: update Tailmark.' : '';
  return {
    id,
    matches: verdict !== 'mismatch',
    storedVersion: version,
    currentVersion: VERSION,
    compared,
    differenceCount: unexplained.length,
    differences: unexplained.slice(0, DIFFERENCES_SHOWN),
    message: `Run ${id} ${outcome} ${versions}${advice}`,
    verdict,
    ...seal,
    currentRevision: form.revision,
    corrections: applied.map(({ revision, name, found }) => ({
      revision,
      name,
      differenceCount: found.length,
      differences: found.slice(0, DIFFERENCES_SHOWN),
    })),
  };
}
