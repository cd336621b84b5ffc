import { describe, expect, it } from 'vitest';
import { CONTINUOUS_LAWS, GARCH_LAW, RESAMPLE_LAW } from '#testing/daily-laws';
import { streamStates } from '../math/random';
import { LANES } from './kernel';
import { plainKernel } from './plain-kernel';
import { samplerOf } from './sampler';
import { vectorKernel } from './vector-kernel';

const LAWS = {
  ...CONTINUOUS_LAWS,
  resample: RESAMPLE_LAW,
  'one return': { ...RESAMPLE_LAW, returns: Float64Array.of(-0.01) },
  'many returns': {
    ...RESAMPLE_LAW,
    returns: Float64Array.from({ length: 300_001 }, (_, at) => Math.sin(at)),
  },
  garch: GARCH_LAW,
};

describe('the vector kernel', () => {
  it.each(Object.entries(LAWS))('equals its specification bit for bit: %s', (name, law) => {
    const [plain, vector] = [plainKernel, vectorKernel].map((kernel) =>
      kernel(samplerOf(law), streamStates(7, name)),
    );
    for (const block of [976_562, 0]) {
      plain.start(block);
      vector.start(block);
      for (const days of [1, 0, 21, 38]) {
        plain.advance(days);
        vector.advance(days);
        expect([...vector.sums]).toEqual([...plain.sums]);
      }
      const ascending = plain.sums.toSorted();
      expect(vector.sift(ascending[10], ascending[99])).toEqual(plain.sift(ascending[10], ascending[99]));
    }
  });

  it('equals it at the least probability that an outer draw can reach', () => {
    const usual = streamStates(7, 'far');
    // This state gives two words of zero.
    const states = (block, part) => (part === LANES ? [0, 0, 1, 0] : usual(block, part));
    const [plain, vector] = [plainKernel, vectorKernel].map((make) => {
      const kernel = make(samplerOf(CONTINUOUS_LAWS['student-t']), states);
      kernel.start(0);
      kernel.advance(5);
      return [...kernel.sums];
    });
    expect(vector).toEqual(plain);
    expect(Math.max(...vector.map(Math.abs))).toBeGreaterThan(10);
  });

  it('refuses to go on once a newer kernel has its memory', () => {
    const [older] = [RESAMPLE_LAW, GARCH_LAW].map((law) => vectorKernel(samplerOf(law), streamStates(7, '')));
    expect(() => older.advance(1)).toThrow('newer kernel');
  });
});
