import { join } from 'node:path';
import { utilityProcess } from 'electron';
import type { Spawn } from '../jobs/messages';

export const spawnUtilityProcess: Spawn = (onMessage, onExit) => {
  const child = utilityProcess.fork(join(__dirname, 'worker.cjs'), [], {
    serviceName: 'Tailmark computation',
  });
  child.on('message', onMessage).on('exit', onExit);
  return {
    post: (message) => child.postMessage(message),
    // A process that has not started yet cannot be killed.
    kill: () => void (child.kill() || child.once('spawn', () => child.kill())),
  };
};
