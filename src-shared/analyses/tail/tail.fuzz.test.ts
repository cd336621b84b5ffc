import fc from 'fast-check';
import { expect, it } from 'vitest';
import { assertPlainData } from '#main/jobs/plain-data';
import { fuzzRuns } from '#testing/fuzz';
import { drawnSample, TAIL_LAWS } from '#testing/samples';
import { parseInput } from '../../fields';
import { runHere } from '../analysis';
import { tailAnalysis } from './tail.analysis';

/** Each spoils a well-behaved sample in its own way. */
const DISTORTIONS: ((value: number, at: number) => number)[] = [
  (value) => value,
  Math.round,
  (value) => Math.round(10 * value),
  (value) => Math.max(0, value - 1),
  (value) => Math.min(1, value),
  (value) => value * 1e-40,
  (value) => value * 1e40,
  (value) => value + 1e12,
  (value) => value ** 9,
  (value, at) => (at === 0 ? 1e15 : value),
  (value, at) => (at % 2) * 1000 + value * 1e-9,
  (_, at) => at,
];

const samples = fc.oneof(
  {
    weight: 1,
    arbitrary: fc.array(fc.double({ min: -1e60, max: 1e60, noNaN: true }), {
      minLength: 1,
      maxLength: 40,
      size: 'max',
    }),
  },
  {
    weight: 5,
    arbitrary: fc
      .tuple(
        fc.constantFrom(...TAIL_LAWS),
        fc.constantFrom(2, 11, 14, 25, 60, 210),
        fc.nat(),
        fc.constantFrom(...DISTORTIONS),
      )
      .map(([law, size, seed, distort]) =>
        Array.from(drawnSample(law, size, seed), (value, at) => distort(value, at)),
      ),
  },
);

it('gives any sample finite figures or reasons, with ES never below VaR', async () => {
  const holds = fc.asyncProperty(
    samples,
    fc.constantFrom('high', 'low'),
    fc.constantFrom(0.6, 0.95, 0.999, 0.999999),
    async (values, losses, confidence) => {
      const options = parseInput(tailAnalysis.options, {
        source: { kind: 'sample', values, losses },
        confidence,
      });
      const result = await runHere(tailAnalysis, options);
      assertPlainData(result, 'result');
      assertPlainData(tailAnalysis.present(result, options), 'sections');
      for (const estimate of [
        ...result.estimates,
        ...(result.tailFits.ok ? result.tailFits.value.ranked : []),
      ]) {
        if (estimate.es === null) expect(estimate.reason).toBeTruthy();
        else expect(estimate.es).toBeGreaterThanOrEqual(Number(estimate.var) - 1e-9 * Math.abs(estimate.es));
      }
    },
  );
  await fc.assert(holds, { ...fuzzRuns(20), endOnFailure: true });
});
