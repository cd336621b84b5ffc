import { whyNotAnswer } from '#shared/grid/approval';
import type { LogFault, LogVerdict } from '#shared/signing/log-verdict';
import { isGridAct, type Act, type GridAct, type IssueAct } from '#shared/signing/statement';
import { memberWith, teamAfter, whyNotMember, type Team } from '#shared/signing/team';
import { sha256 } from '../../signing/digest';
import { provenAct } from '../../signing/signatures';
import { entriesWith } from '../../store/audit';
import { actRow, actRows, listGrids } from '../../store/grids';
import { listIssues, loadIssued } from '../../store/issues';
import { CHAIN_START, type Link } from '../../store/log-chain';
import { runHash, sealOf } from '../../store/run-seals';
import { loadRun } from '../../store/runs';
import { teamEvents } from '../../store/team';
import type { Db } from '../../store/workspace';
import { digestsOf, gridHash, type GridRun } from '../grids/record';

type Logged<Each extends Act> = Each & { entry: number; runHash?: string | null };

function signerFault(act: Logged<Act>, team: Team, hashes: Map<number, string>): string | null {
  if (act.log.entry >= act.entry || hashes.get(act.log.entry) !== act.log.hash)
    return `The log up to entry ${act.log.entry} is not what ${act.name} signed: it has been rewritten.`;
  const isRenamed = memberWith(team, act.fingerprint)?.name !== act.name;
  return (
    whyNotMember(team, act) ?? (isRenamed ? `The key is enrolled under another name than ${act.name}.` : null)
  );
}

function orderFault(act: GridAct, earlier: GridAct[], team: Team): string | null {
  if (
    earlier.length !== (act.act === 'submit' ? 0 : 1) ||
    (earlier.length > 0 && earlier[0].act !== 'submit')
  )
    return `Grid ${act.grid} is submitted once, and then decided once.`;
  if (team.secondSignature && !act.secondSignature)
    return 'The second signature was not switched off at the time.';
  return earlier.length > 0 ? whyNotAnswer(earlier[0], act) : null;
}

/** What differs between a stored grid and what was signed. */
function alteredPart(db: Db, act: Logged<GridAct>): string | undefined {
  try {
    const { result, sources } = loadRun(db, act.grid) as GridRun;
    const digests = digestsOf(result, sources);
    const listed = listGrids(db).find(({ id }) => id === act.grid);
    const isSealed = runHash(db, act.grid, sealOf(db, act.grid)) === act.runHash;
    const isListed = listed?.hash === act.hash && listed.base === act.base && listed.cutOff === result.cutOff;
    const part = (['cells', 'policy', 'data'] as const).find((each) => digests[each] !== act.digests[each]);
    return part ?? (isSealed && isListed && gridHash(digests) === act.hash ? undefined : 'record');
  } catch {
    return 'record';
  }
}

function gridFaults(db: Db, acts: Logged<GridAct>[]): LogFault[] {
  const [stored, logged] = [actRows(db), acts.map(actRow)];
  const unmatched = (rows: typeof stored, others: typeof stored): number[] => {
    const of = (all: typeof stored, id: number): string =>
      JSON.stringify(all.filter(({ grid }) => grid === id));
    return rows.map(({ grid }) => grid).filter((id) => of(rows, id) !== of(others, id));
  };
  const statuses = [...new Set([...unmatched(stored, logged), ...unmatched(logged, stored)])];
  const altered = acts
    .filter(({ act }) => act === 'submit')
    .flatMap((act) => {
      const part = alteredPart(db, act);
      return part
        ? [`Grid ${act.grid} has been altered in its ${part} since it was signed in entry ${act.entry}.`]
        : [];
    });
  return [
    ...altered,
    ...statuses.map((id) => `The status of grid ${id} is not what the log’s signatures give it.`),
  ].map((message) => ({ entry: null, message }));
}

function issueFault(db: Db, { issue, pdfHash, date }: IssueAct): string | null {
  const found = listIssues(db).find(({ id }) => id === issue);
  const isSame =
    found?.pdfHash === pdfHash && found.date === date && sha256(loadIssued(db, issue).pdf) === pdfHash;
  return isSame ? null : `Report ${issue} has been altered or removed since it was signed.`;
}

/** Each signature is held to the team as it was then, so a key that is retired later stays good. */
export function checkSignatures(
  db: Db,
  links: Link[],
): Pick<LogVerdict, 'signatures' | 'signedThrough' | 'faults'> {
  const hashes = new Map([CHAIN_START, ...links].map(({ entry, hash }) => [entry, hash]));
  const events = teamEvents(db);
  const acts: Logged<Act>[] = [];
  const faults: LogFault[] = [];
  const onGrids = (): Logged<GridAct>[] => acts.filter((act): act is Logged<GridAct> => isGridAct(act));
  for (const { id: entry, signed, runHash: seal } of entriesWith(db, 'signed')) {
    const proven = provenAct(signed);
    if (!proven) {
      faults.push({ entry, message: `The signature in entry ${entry} does not hold.` });
      continue;
    }
    const act = { ...proven, entry, runHash: seal };
    const team = teamAfter(events.filter((event) => event.entry < entry));
    const fault =
      signerFault(act, team, hashes) ??
      (isGridAct(proven)
        ? orderFault(
            proven,
            onGrids().filter(({ grid }) => grid === proven.grid),
            team,
          )
        : issueFault(db, proven));
    if (fault) faults.push({ entry, message: `The signature in entry ${entry} fails. ${fault}` });
    acts.push(act);
  }
  return {
    signatures: acts.length,
    signedThrough: Math.max(0, ...acts.map(({ log }) => log.entry)),
    faults: [...faults, ...gridFaults(db, onGrids())],
  };
}
