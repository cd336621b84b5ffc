import type { Reply } from '#shared/api';
import { Cancelled } from '#shared/errors';
import type { FromProcess, Process, Spawn, ToProcess } from './messages';

/** A job whose process dies is redone on a new one. One that kills this many is the cause itself. */
const ATTEMPTS = 3;
/** Idle processes end after this long, so that the application is small at rest. */
const IDLE_MS = 60_000;

export interface Job {
  order: ToProcess;
  signal?: AbortSignal;
  /** Gets what the process sends before it finishes, with a way to answer. */
  onMessage?(message: FromProcess, answer: (message: ToProcess) => void): void;
}

interface Assignment extends Job {
  attempts: number;
  resolve(reply: Reply): void;
  reject(error: Error): void;
}

interface Member {
  process: Process;
  assignment?: Assignment;
  retirement?: NodeJS.Timeout;
}

/** Up to `size` processes that each do one job at a time, first come, first served. */
export class Crew {
  #members = new Set<Member>();
  #queue: Assignment[] = [];
  #watched = new WeakSet<AbortSignal>();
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
      signal.addEventListener('abort', () => this.#drop((other) => other.signal === signal), { once: true });
    }
    return new Promise((resolve, reject) => {
      this.#queue.push({ ...job, attempts: 0, resolve, reject });
      this.#dispatch();
    });
  }

  /** Starts processes ahead of need, so that the first job does not wait for them. */
  warm(count: number): void {
    while (!this.#closed && this.#members.size < Math.min(count, this.size)) this.#rest(this.#hire());
  }

  close(): void {
    this.#closed = true;
    this.#drop(() => true);
    for (const member of this.#members) this.#dismiss(member);
  }

  #dispatch(): void {
    while (this.#queue.length > 0) {
      const idle = [...this.#members].find((member) => !member.assignment);
      if (!idle && this.#members.size >= this.size) return;
      const member = idle ?? this.#hire();
      const assignment = this.#queue.shift() as Assignment;
      clearTimeout(member.retirement);
      member.assignment = assignment;
      assignment.attempts++;
      member.process.post(assignment.order);
    }
  }

  #hire(): Member {
    const member: Member = {
      process: this.spawn(
        (message) => this.#receive(member, message),
        () => this.#replace(member),
      ),
    };
    this.#members.add(member);
    return member;
  }

  #receive(member: Member, message: FromProcess): void {
    const { assignment } = member;
    if (!assignment) return;
    if (message.type !== 'finished') {
      assignment.onMessage?.(message, (answer) => {
        if (member.assignment === assignment) member.process.post(answer);
      });
      return;
    }
    this.#rest(member);
    this.#dispatch();
    assignment.resolve(message.reply);
  }

  #replace(member: Member): void {
    const { assignment } = member;
    this.#forget(member);
    if (assignment && assignment.attempts < ATTEMPTS) this.#queue.unshift(assignment);
    else
      assignment?.reject(
        new Error(`A computing process stopped ${ATTEMPTS} times on one job. Memory may be short.`),
      );
    this.#dispatch();
  }

  /** Killing is the only way to stop a computation at once. */
  #drop(matches: (assignment: Assignment) => boolean): void {
    const dropped = this.#queue.filter(matches);
    this.#queue = this.#queue.filter((assignment) => !matches(assignment));
    for (const member of this.#members) {
      if (!member.assignment || !matches(member.assignment)) continue;
      dropped.push(member.assignment);
      this.#dismiss(member);
    }
    for (const assignment of dropped) assignment.reject(new Cancelled());
    this.#dispatch();
  }

  #rest(member: Member): void {
    member.assignment = undefined;
    member.retirement = setTimeout(() => this.#dismiss(member), IDLE_MS).unref();
  }

  #dismiss(member: Member): void {
    this.#forget(member);
    member.process.kill();
  }

  #forget(member: Member): void {
    clearTimeout(member.retirement);
    member.assignment = undefined;
    this.#members.delete(member);
  }
}
