import { parentPort as threadPort } from 'node:worker_threads';
import type { Analysis } from '#shared/analyses/analysis';
import type { Reply } from '#shared/api';
import type { Task } from '#shared/compute';
import { packError } from '#shared/errors';
import { parseInput } from '#shared/fields';
import { Coordinator } from './coordinator';
import type { FromProcess, RunOrder, TaskOrder, ToProcess } from './messages';
import { replyTo } from './reply';

export interface Catalogue {
  taskNamed(name: string): Task<unknown, unknown>;
  analysisOfKind(kind: string): Analysis;
}

interface UtilityPort {
  postMessage(message: FromProcess): void;
  on(event: 'message', listener: (event: { data: ToProcess }) => void): void;
}

function runTask(task: Task<unknown, unknown>, { input, fromWindow }: TaskOrder): unknown {
  if (!fromWindow) return task.run(input);
  if (!task.fromWindow) throw new Error(`The window may not run the task "${task.name}".`);
  return task.run(parseInput(task.fromWindow, input));
}

/** Makes this thread or utility process do the jobs that the pool sends it. */
export function serveJobs({ taskNamed, analysisOfKind }: Catalogue): void {
  const utilityPort = (process as unknown as { parentPort: UtilityPort }).parentPort;
  const send = (message: FromProcess): void => (threadPort ?? utilityPort).postMessage(message);
  const finish = (reply: Reply): void =>
    send({ type: 'finished', reply, residentBytes: process.memoryUsage.rss() });
  const coordinator = new Coordinator(send);
  let data: RunOrder['data'] = [];

  async function receive(message: ToProcess): Promise<void> {
    if (message.type === 'computed') return coordinator.deliver(message.id, message.reply);
    if (message.type === 'cancel') return coordinator.cancel();
    if (message.type === 'run' && !message.sameData) ({ data } = message);
    const reply = await replyTo(() =>
      message.type === 'task'
        ? runTask(taskNamed(message.name), message)
        : coordinator.run(analysisOfKind(message.kind), { ...message, data }),
    );
    try {
      finish(reply);
    } catch (error) {
      finish({ ok: false, error: packError(error) });
    }
  }

  // A task may fail before the analysis comes to await it. The job's own promise tells how it ended.
  process.on('unhandledRejection', () => undefined).on('rejectionHandled', () => undefined);
  if (threadPort) threadPort.on('message', receive);
  else utilityPort.on('message', (event) => void receive(event.data));
}
