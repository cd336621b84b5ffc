/** Estimates made earlier than this are mostly start-up time. */
const ESTIMATE_AFTER_MS = 1500;

/** Forecasts from the later half of the time so far, since quick steps at the start say nothing of a long one. */
export class TimeLeft {
  #started = 0;
  #reports: { ms: number; done: number }[] = [];

  /** Takes the share that is done at a time in milliseconds. Gives words such as "about 3 min left", or null. */
  after(done: number, ms: number): string | null {
    // Progress that goes back belongs to a run that has started again.
    if (done < (this.#reports.at(-1)?.done ?? Infinity)) [this.#started, this.#reports] = [ms, []];
    const reports = this.#reports;
    reports.push({ ms, done });
    while (reports.length > 2 && reports[1].ms <= (this.#started + ms) / 2) reports.shift();
    const [from] = reports;
    if (ms - this.#started < ESTIMATE_AFTER_MS || done === from.done) return null;
    const seconds = (((ms - from.ms) / 1000) * (1 - done)) / (done - from.done);
    return `about ${seconds < 90 ? `${Math.max(1, Math.round(seconds))} s` : `${Math.round(seconds / 60)} min`} left`;
  }
}
