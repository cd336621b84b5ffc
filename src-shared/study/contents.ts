import type { ChangeOptions } from '../analyses/change/options';
import type { ChangeResult } from '../analyses/change/result';
import type { StoredRun } from '../analyses/run';
import type { StressOptions } from '../factors/options';
import type { StressResult } from '../factors/result';
import { confidenceText, windowOf } from '../factors/wording';
import type { Issue, PeriodFactors, Study } from './study';

export type LeadRun = StoredRun<StressOptions, StressResult>;

/** A study with everything that it refers to: all that its report is made from. */
export interface StudyContents {
  study: Study;
  parts: { key: string; run: StoredRun }[];
  comparison: StoredRun<ChangeOptions, ChangeResult> | null;
  /** Oldest first. */
  issues: Issue[];
}

export function leadOf({ parts }: Pick<StudyContents, 'parts'>): LeadRun | undefined {
  return parts.find(({ run }) => run.kind === 'stress')?.run as LeadRun | undefined;
}

export function periodFactors(contents: StudyContents): PeriodFactors | null {
  const lead = leadOf(contents);
  if (!lead) return null;
  const { result } = lead;
  return {
    run: lead.id,
    last: windowOf(result).last ?? '',
    basis: `against ${result.base}: ${result.side}, ${confidenceText(result)}`,
    factors: result.adopted.map(({ currency, horizon, factor }) => ({
      currency,
      horizon,
      factor:
        contents.study.overrides.find((other) => other.currency === currency && other.horizon === horizon)
          ?.factor ?? factor,
    })),
  };
}
