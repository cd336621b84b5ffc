import { serialize } from 'node:v8';
import type { Reply } from '#shared/api';

/** Keeps the replies of cached tasks across runs, and forgets the least recently used beyond `capacity` bytes. */
export class ReplyCache {
  /** A Map keeps insertion order, so its first key is the least recently used. */
  #entries = new Map<string, { reply: Reply; bytes: number }>();
  #bytes = 0;

  constructor(private readonly capacity: number) {}

  get(key: string): Reply | undefined {
    const entry = this.#entries.get(key);
    if (!entry) return undefined;
    this.#entries.delete(key);
    this.#entries.set(key, entry);
    return entry.reply;
  }

  /** A fit that the data refuses is as final as one that succeeds. Any other failure may pass. */
  offer(key: string, reply: Reply): void {
    if (this.#entries.has(key) || !(reply.ok || reply.error.name === 'Unavailable')) return;
    const bytes = key.length + serialize(reply).length;
    if (bytes > this.capacity) return;
    this.#entries.set(key, { reply, bytes });
    this.#bytes += bytes;
    for (const [oldest, entry] of this.#entries) {
      if (this.#bytes <= this.capacity) return;
      this.#entries.delete(oldest);
      this.#bytes -= entry.bytes;
    }
  }
}
