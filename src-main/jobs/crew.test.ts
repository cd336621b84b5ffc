import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { Cancelled } from '#shared/errors';
import { Crew } from './crew';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function crewOf(size: number) {
  const processes: { given: string[]; killed: boolean; finish(residentBytes?: number): void }[] = [];
  const crew = new Crew((onMessage) => {
    const finish = (residentBytes = 1e8) =>
      onMessage({ type: 'finished', residentBytes, reply: { ok: true, value: process.given.at(-1) } });
    const process = { given: [] as string[], killed: false, finish };
    processes.push(process);
    return {
      post: (message) => process.given.push(message.type === 'task' ? message.name : message.type),
      kill: () => (process.killed = true),
    };
  }, size);
  const submit = (name: string, signal?: AbortSignal) =>
    crew.submit({ order: { type: 'task', name, input: null }, signal }).catch((error: unknown) => error);
  return { crew, processes, submit };
}

describe('a crew', () => {
  it('lets runs take turns', () => {
    const { processes, submit } = crewOf(1);
    const [long, short] = [new AbortController().signal, new AbortController().signal];
    for (const name of ['a1', 'a2', 'a3', 'a4']) void submit(name, long);
    for (const name of ['b1', 'b2']) void submit(name, short);
    for (let job = 0; job < 6; job++) processes[0].finish();
    expect(processes[0].given).toEqual(['a1', 'a2', 'b1', 'a3', 'b2', 'a4']);
  });

  it('keeps a process whose cancelled job ends soon, and gives its answer to no other job', async () => {
    const { processes, submit } = crewOf(2);
    const controller = new AbortController();
    const first = submit('first', controller.signal);
    controller.abort();
    expect(await first).toBeInstanceOf(Cancelled);
    const second = submit('second');
    processes[0].finish();
    vi.advanceTimersByTime(1000);
    processes[0].finish();
    expect(await second).toEqual({ ok: true, value: 'second' });
    expect(processes).toMatchObject([{ given: ['first', 'cancel', 'second'], killed: false }]);
  });

  it('kills a process that is still busy 100 ms after a cancel, and drops the jobs that waited', () => {
    const { processes, submit } = crewOf(1);
    const controller = new AbortController();
    for (const name of ['running', 'waiting']) void submit(name, controller.signal);
    void submit('other');
    controller.abort();
    vi.advanceTimersByTime(100);
    expect(processes).toMatchObject([
      { given: ['running', 'cancel'], killed: true },
      { given: ['other'], killed: false },
    ]);
  });

  it('keeps only its reserve at rest, and replaces a process that has grown large', () => {
    const { crew, processes, submit } = crewOf(2);
    crew.warm(1);
    for (const name of ['a', 'b']) void submit(name);
    for (const process of processes) process.finish();
    vi.runAllTimers();
    expect(processes.map(({ killed }) => killed)).toEqual([true, false]);
    void submit('large');
    processes[1].finish(1e9);
    vi.runAllTimers();
    expect(processes.map(({ killed }) => killed)).toEqual([true, true, false]);
  });
});
