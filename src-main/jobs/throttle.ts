/** Work that is repeated for show takes at most about this share of the time. */
const LARGEST_SHARE = 0.05;

/** Runs `work` at once, then at most every `gapMs`. A request inside a gap is served at its end. */
export class Throttle {
  #timer: NodeJS.Timeout | undefined;
  #gapEnd = -Infinity;

  constructor(
    private readonly gapMs: number,
    private readonly work: () => void,
  ) {}

  /** Goes by the clock, since no timer fires while the caller computes. */
  request(): void {
    const wait = this.#gapEnd - performance.now();
    if (wait <= 0) this.#serve();
    else this.#timer ??= setTimeout(() => this.#serve(), wait);
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #serve(): void {
    this.stop();
    const started = performance.now();
    this.work();
    this.#gapEnd = started + Math.max(this.gapMs, (performance.now() - started) / LARGEST_SHARE);
  }
}
