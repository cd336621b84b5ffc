import { z } from 'zod';
import type { Task } from '../compute';
import { STRESS_METHODS } from './methods/registry';
import type { MethodInfo } from './result';

/** How the window learns the methods without loading their code. */
export const stressMethodsTask: Task<object, MethodInfo[]> = {
  name: 'stress-methods',
  fromWindow: z.object({}),
  run: () => STRESS_METHODS.map(({ id, label, note }) => ({ id, label, note })),
};
