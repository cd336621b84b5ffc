import type { Reply } from '#shared/api';
import { Cancelled } from '#shared/errors';
import { FairQueue } from './fair-queue';
import type { FromProcess, Process, Spawn, ToProcess } from './messages';

/** A job whose process dies is redone on a new one. One that kills this many is the cause itself. */
const ATTEMPTS = 3;
/** A cancelled job has this long to end before its process is killed. Most do, and the process stays warm. */
const GRACE_MS = 100;
/** After resting this long a process is ended, unless it is small and one of the reserve: its code is compiled by then. */
const IDLE_MS = 60_000;
const SMALL_BYTES = 200e6;

export interface Job {
  order: ToProcess;
  /** Cancels the job. Jobs with one signal also share one place in the queue. */
  signal?: AbortSignal;
  /** Gets what the process sends before it finishes, with a way to answer. */
  onMessage?(message: FromProcess, answer: (message: ToProcess) => void): void;
}

interface Assignment extends Job {
  attempts: number;
  resolve(reply: Reply): void;
  reject(error: unknown): void;
}

interface Member {
  process: Process;
  /** `abandoned` while it is still busy with a job that was cancelled. */
  work: Assignment | 'abandoned' | 'none';
  review?: NodeJS.Timeout;
}

/** Up to `size` processes that each do one job at a time. */
export class Crew {
  #members = new Set<Member>();
  #queue = new FairQueue<Assignment>();
  #watched = new WeakSet<AbortSignal>();
  #reserve = 0;
  #closed = false;

  constructor(
    private readonly spawn: Spawn,
    private readonly size: number,
  ) {}

  submit(job: Job): Promise<Reply> {
    const { signal } = job;
    if (this.#closed || signal?.aborted) return Promise.reject(new Cancelled());
    if (signal && !this.#watched.has(signal)) {
      this.#watched.add(signal);
      signal.addEventListener('abort', () => this.#cancel((other) => other === signal), { once: true });
    }
    return new Promise((resolve, reject) => {
      this.#queue.add(signal, { ...job, attempts: 0, resolve, reject });
      this.#dispatch();
    });
  }

  /** Keeps so many processes started from now on, so that no job waits for one. */
  warm(count: number): void {
    this.#reserve = Math.min(count, this.size);
    while (!this.#closed && this.#members.size < this.#reserve) this.#hire();
  }

  close(): void {
    this.#closed = true;
    this.#cancel(() => true);
    for (const member of this.#members) this.#dismiss(member);
  }

  #dispatch(): void {
    while (!this.#queue.isEmpty) {
      const members = [...this.#members];
      const idle = members.find(({ work }) => work === 'none');
      // An abandoned process is free, or gone, sooner than a new one starts.
      if (!idle && (members.length >= this.size || members.some(({ work }) => work === 'abandoned'))) return;
      const assignment = this.#queue.take() as Assignment;
      try {
        const member = idle ?? this.#hire();
        member.process.post(assignment.order);
        clearTimeout(member.review);
        member.work = assignment;
        assignment.attempts++;
      } catch (error) {
        assignment.reject(error);
      }
    }
  }

  #hire(): Member {
    const process = this.spawn(
      (message) => this.#receive(member, message),
      () => this.#replace(member),
    );
    const member: Member = { process, work: 'none' };
    this.#members.add(member);
    return member;
  }

  #receive(member: Member, message: FromProcess): void {
    const { work } = member;
    if (work === 'none') return;
    if (message.type === 'finished') {
      this.#release(member, 'none', IDLE_MS, () => {
        if (this.#members.size > this.#reserve || message.residentBytes > SMALL_BYTES) this.#dismiss(member);
      });
      this.#dispatch();
      if (work !== 'abandoned') work.resolve(message.reply);
    } else if (work !== 'abandoned') {
      work.onMessage?.(message, (answer) => {
        if (member.work === work) member.process.post(answer);
      });
    }
  }

  /** The reserve is not refilled here, or a process that cannot start would be started for ever. */
  #replace(member: Member): void {
    const { work } = member;
    this.#forget(member);
    if (typeof work === 'object') {
      if (work.attempts < ATTEMPTS) this.#queue.add(work.signal, work, 'first');
      else
        work.reject(
          new Error(`A computing process stopped ${ATTEMPTS} times on one job. Memory may be short.`),
        );
    }
    this.#dispatch();
  }

  #cancel(matches: (signal: unknown) => boolean): void {
    const cancelled = this.#queue.remove(matches);
    for (const member of this.#members) {
      if (typeof member.work !== 'object' || !matches(member.work.signal)) continue;
      cancelled.push(member.work);
      member.process.post({ type: 'cancel' });
      this.#release(member, 'abandoned', GRACE_MS, () => this.#dismiss(member));
    }
    for (const assignment of cancelled) assignment.reject(new Cancelled());
  }

  #release(member: Member, work: 'abandoned' | 'none', afterMs: number, review: () => void): void {
    member.work = work;
    clearTimeout(member.review);
    member.review = setTimeout(review, afterMs).unref();
  }

  #dismiss(member: Member): void {
    this.#forget(member);
    member.process.kill();
    this.warm(this.#reserve);
    this.#dispatch();
  }

  #forget(member: Member): void {
    clearTimeout(member.review);
    member.work = 'none';
    this.#members.delete(member);
  }
}
