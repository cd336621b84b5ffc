// The entry point of every computing process: a utility process under Electron, a thread on the command line.
import { parentPort as threadPort } from 'node:worker_threads';
import { parseInput } from '#shared/fields';
import { taskNamed } from './catalogue';
import { Coordinator } from './coordinator';
import type { FromProcess, TaskOrder, ToProcess } from './messages';
import { replyTo } from './reply';

interface UtilityPort {
  postMessage(message: FromProcess): void;
  on(event: 'message', listener: (event: { data: ToProcess }) => void): void;
}

const utilityPort = (process as unknown as { parentPort: UtilityPort }).parentPort;
const send = (message: FromProcess): void => (threadPort ?? utilityPort).postMessage(message);
const coordinator = new Coordinator(send);

function runTask({ name, input, fromWindow }: TaskOrder): unknown {
  const task = taskNamed(name);
  if (!fromWindow) return task.run(input);
  if (!task.fromWindow) throw new Error(`The window may not run the task "${name}".`);
  return task.run(parseInput(task.fromWindow, input));
}

async function receive(message: ToProcess): Promise<void> {
  if (message.type === 'computed') return coordinator.deliver(message.id, message.reply);
  const reply = await replyTo(() =>
    message.type === 'task' ? runTask(message) : coordinator.run(message, message.workers),
  );
  send({ type: 'finished', reply });
}

if (threadPort) threadPort.on('message', receive);
else utilityPort.on('message', ({ data }) => void receive(data));
