import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { philox } from './philox';
import { RandomStream, randomStream, streamStates } from './random';

const DRAWS = 100_000;

function meanOf(draw: () => number): number {
  let sum = 0;
  for (let i = 0; i < DRAWS; i++) sum += draw();
  return sum / DRAWS;
}

function expectMean(draw: () => number, mean: number, variance: number): void {
  expect(Math.abs(meanOf(draw) - mean)).toBeLessThan(4 * Math.sqrt(variance / DRAWS));
}

describe('generators', () => {
  it('gives the known answers of Philox4x32-10', () => {
    expect(philox([0, 0, 0, 0], [0, 0])).toEqual([0x6627e8d5, 0xe169c58d, 0xbc57ac4c, 0x9b00dbd8]);
    const ones = 0xffffffff;
    expect(philox([ones, ones, ones, ones], [ones, ones])).toEqual([
      0x408f276d, 0x41c83b0e, 0xa20bc7c6, 0x6d5451fd,
    ]);
  });

  it('gives the known answers of xoshiro128++', () => {
    const stream = new RandomStream([1, 2, 3, 4]);
    expect(Array.from({ length: 4 }, () => stream.bits())).toEqual([641, 1573767, 3222811527, 3517856514]);
  });

  it('gives each seed, name, chunk and part a state of its own', () => {
    const states = [0, 1, 2 ** 32 - 1].flatMap((seed) =>
      ['', 'a', 'b', 'ab', 'ba', 'EUR/USD'].flatMap((name) =>
        [0, 1, 2].flatMap((chunk) => [0, 1].map((part) => streamStates(seed, name)(chunk, part))),
      ),
    );
    expect(new Set(states.flat()).size).toBe(4 * states.length);
  });
});

describe('draws', () => {
  it('has the moments of the uniform and normal laws', () => {
    const stream = randomStream(1, 'moments');
    expectMean(() => stream.uniform(), 1 / 2, 1 / 12);
    expectMean(() => stream.normal(), 0, 1);
    expectMean(() => stream.normal() ** 2, 1, 2);
    expectMean(() => stream.normal() ** 4, 3, 96);
  });

  it.each([0.3, 1, 7.5])('has the moments of a gamma law with shape %d', (shape) => {
    const stream = randomStream(2, 'gamma');
    expectMean(() => stream.gamma(shape), shape, shape);
    expectMean(() => (stream.gamma(shape) - shape) ** 2, shape, 2 * shape * shape + 6 * shape);
  });

  it('draws integers evenly where a remainder would favour the low ones', () => {
    const stream = randomStream(3, 'integers');
    expectMean(() => Number(stream.integer(3 * 2 ** 30) < 2 ** 30), 1 / 3, 2 / 9);
  });

  it('shuffles into each order equally often', () => {
    const stream = randomStream(4, 'orders');
    for (const order of ['012', '120', '210'])
      expectMean(() => Number(stream.shuffle([0, 1, 2]).join('') === order), 1 / 6, 5 / 36);
  });

  it('stays in range for any key', () => {
    const word = fc.integer({ min: 1, max: 2 ** 32 - 1 });
    const property = fc.property(word, fc.string(), word, (seed, name, count) => {
      const stream = randomStream(seed, name);
      const u = stream.uniform();
      return u > 0 && u < 1 && stream.integer(count) < count;
    });
    fc.assert(property, { seed: 1 });
  });
});
