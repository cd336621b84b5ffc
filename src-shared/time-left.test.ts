import { describe, expect, it } from 'vitest';
import { TimeLeft } from './time-left';

function follow(timeLeft: TimeLeft, from: number, to: number, doneAt: (ms: number) => number): string | null {
  let words = null;
  for (let ms = from; ms <= to; ms += 100) words = timeLeft.after(doneAt(ms), ms);
  return words;
}

describe('the time left', () => {
  it('is not guessed at first, nor while nothing moves', () => {
    expect(follow(new TimeLeft(), 0, 1000, (ms) => ms / 10_000)).toBeNull();
    expect(follow(new TimeLeft(), 0, 5000, () => 0.2)).toBeNull();
  });

  it('is not misled by quick steps before a long one', () => {
    const doneAt = (ms: number) => (ms < 500 ? 0 : 0.3 + (0.7 * ms) / 182_000);
    expect(follow(new TimeLeft(), 0, 2000, doneAt)).toBe('about 3 min left');
  });

  it('starts afresh with a run that does', () => {
    const timeLeft = new TimeLeft();
    expect(follow(timeLeft, 0, 4000, (ms) => ms / 10_000)).toBe('about 6 s left');
    expect(follow(timeLeft, 5000, 7000, (ms) => (ms - 5000) / 40_000)).toBe('about 38 s left');
  });
});
