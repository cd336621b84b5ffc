/** Owners take turns, and each owner's items keep their order: a long run does not hold up a short one. */
export class FairQueue<Item> {
  /** A Map keeps insertion order, so its first owner is the one that has waited longest. */
  #lines = new Map<unknown, Item[]>();

  get isEmpty(): boolean {
    return this.#lines.size === 0;
  }

  add(owner: unknown, item: Item, place: 'first' | 'last' = 'last'): void {
    const line = this.#lines.get(owner) ?? [];
    if (place === 'first') line.unshift(item);
    else line.push(item);
    this.#lines.set(owner, line);
  }

  take(): Item | undefined {
    for (const [owner, line] of this.#lines) {
      this.#lines.delete(owner);
      if (line.length > 1) this.#lines.set(owner, line);
      return line.shift();
    }
    return undefined;
  }

  /** Takes out all the items of the owners that match. */
  remove(matches: (owner: unknown) => boolean): Item[] {
    const removed = [...this.#lines].filter(([owner]) => matches(owner));
    for (const [owner] of removed) this.#lines.delete(owner);
    return removed.flatMap(([, line]) => line);
  }
}
