import { formatValue, listed } from '../../document/format';
import { failedTests, TEST_LABELS, type GoodnessOfFit } from '../../inference/fit-result';

/** Why a law is rejected at 5%, or null if it is not. `law` and `sample` are in the user's words. */
export function rejectionOf(tests: GoodnessOfFit, law: string, sample: string): string | null {
  const failed = failedTests(tests).map(
    (test) => `${TEST_LABELS[test]} (p-value ${formatValue(tests[test].p, 'p-value')})`,
  );
  return failed.length === 0 ? null : `The ${law} fit to the ${sample} is rejected by ${listed(failed)}.`;
}
