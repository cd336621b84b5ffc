import { evidenceOf, type BacktestRun } from '../analyses/backtest/evidence-of';
import type { StoredRun } from '../analyses/run';
import { presentStress } from '../analyses/stress/present/sections';
import type { Evidence } from '../factors/evidence/evidence';
import type { Adoption, StressOptions } from '../factors/options';
import type { LeadRun } from './contents';
import type { Grid } from '../grid/grid';
import { stressOptionsOf } from '../grid/policy';

/** The first release kept the run's number only in these words. */
function runOf({ source }: Evidence): number | undefined {
  const [, id] = /^backtest run (\d+) /.exec(source) ?? [];
  return id ? Number(id) : undefined;
}

function withEvidence(options: StressOptions, change: (evidence: Evidence) => Evidence): StressOptions {
  const citing = <Holder extends { evidence?: Evidence }>(holder: Holder): Holder =>
    holder.evidence ? { ...holder, evidence: change(holder.evidence) } : holder;
  const adopting = <Holder extends { adoption?: Adoption }>(holder: Holder): Holder =>
    holder.adoption ? { ...holder, adoption: citing(holder.adoption) } : holder;
  const choices = Object.entries(options.choices).map(
    ([currency, own]) => [currency, adopting(own)] as const,
  );
  return { ...citing(adopting(options)), choices: Object.fromEntries(choices) };
}

/** The numbers of the backtests that a run cites. */
export function citedRuns(run: StoredRun): number[] {
  const cited = new Set<number | undefined>();
  const policy = run.kind === 'grid' ? (run.result as Grid).policy : null;
  const options = policy
    ? stressOptionsOf(policy, 'depreciation')
    : run.kind === 'stress' && (run as LeadRun).options;
  if (options) withEvidence(options, (each) => (cited.add(runOf(each)), each));
  return [...cited].filter((id) => id !== undefined);
}

/** A new run, citing the successors of the backtests that it cited. Evidence moves no factor, so only its words are drawn again. */
export function recited(run: StoredRun, successors: ReadonlyMap<number | undefined, StoredRun>): StoredRun {
  if (run.kind !== 'stress' || !citedRuns(run).some((id) => successors.has(id))) return run;
  const { options: earlier, result } = run as LeadRun;
  const options = withEvidence(earlier, (evidence) => {
    const successor = successors.get(runOf(evidence));
    return successor?.kind === 'backtest' ? evidenceOf(successor as BacktestRun) : evidence;
  });
  return { ...run, options, sections: presentStress(result, options) };
}
