import type { Task } from '../compute';
import { bestFit } from './best-fit';
import type { BestFit } from './fit-result';

export const bestFitTask: Task<Float64Array, BestFit> = {
  name: 'best-fit',
  cached: true,
  run: (sample) => bestFit(sample),
};
