import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Spawn } from './messages';

/** Runs the built worker in threads, where there is no Electron. */
export function spawnThreads(entry: string = join(__dirname, 'worker.cjs')): Spawn {
  return (onMessage, onExit) => {
    const thread = new Worker(entry);
    thread.on('message', onMessage).on('exit', onExit);
    thread.on('error', (error) => console.error(`A worker stopped: ${error.message}`));
    return { post: (message) => thread.postMessage(message), kill: () => void thread.terminate() };
  };
}
