import { expect, it } from 'vitest';
import { DEFAULT_HORIZONS, DEFAULT_METHODS } from './options';
import { DEFAULT_RATING_SCALE } from './rating-scale';
import { warmUpTask } from './warm-up.task';

// The pool ignores its outcome, so a method that refused the made-up series would stay cold unnoticed.
it('takes every default method through to its factors', async () => {
  const cells = DEFAULT_METHODS.length * DEFAULT_HORIZONS.length * DEFAULT_RATING_SCALE.length;
  expect(await warmUpTask.run(null)).toBe(cells);
});
