import { describe, expect, it } from 'vitest';
import { Cancelled, packError } from '#shared/errors';
import { ReplyCache } from './reply-cache';

describe('the cache of replies', () => {
  it('forgets the least recently used when it is full, and keeps nothing that is too large', () => {
    const cache = new ReplyCache(2500);
    const offer = (key: string, bytes: number) =>
      cache.offer(key, { ok: true, value: new Uint8Array(bytes) });
    offer('a', 1000);
    offer('b', 1000);
    cache.get('a');
    offer('c', 1000);
    offer('d', 3000);
    expect([...'abcd'].filter((key) => cache.get(key))).toEqual(['a', 'c']);
  });

  it('keeps no failure that may pass', () => {
    const cache = new ReplyCache(10_000);
    cache.offer('a', { ok: false, error: packError(new Cancelled()) });
    expect(cache.get('a')).toBeUndefined();
  });
});
