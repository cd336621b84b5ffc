import { untrack } from 'svelte';
import type { DiagnosticsOptions, Panel } from '#shared/analyses/diagnostics/options';
import type { DiagnosticsResult } from '#shared/analyses/diagnostics/result';
import type { Outcome } from '#shared/errors';
import type { DataSource } from '#shared/rates/series';
import { Runner } from '../../app/runner.svelte';
import { workbench } from './form.svelte';

/** Lets typing finish before a slow panel starts again. */
const SETTLE_MS = 250;

/** Keeps one panel's results up to date with the form. Nothing that it computes is stored. */
export class PanelRunner extends Runner<DiagnosticsOptions, DiagnosticsResult> {
  #asked = $state('');
  #calls = $state(0);

  constructor(readonly panel: Panel) {
    super('diagnostics', `workbench:${panel}`);
  }

  get #request(): [DiagnosticsOptions, DataSource[]] {
    return [workbench.optionsFor([this.panel]), workbench.sourcesFor([this.panel])];
  }

  /** Unlike `busy`, true without a break from a change of the form until its answer. */
  get working(): boolean {
    return this.#calls > 0 || this.#asked !== JSON.stringify(this.#request);
  }

  /** False after a cancel. */
  get current(): boolean {
    return this.run !== null && !this.isStale(...this.#request);
  }

  async compute(): Promise<void> {
    this.#asked = JSON.stringify(this.#request);
    this.#calls++;
    await this.preview(...this.#request);
    this.#calls--;
  }

  /** For an effect: computes if the form has changed, and gives what calls off a computation that was put off. */
  follow(): (() => void) | undefined {
    const request = this.#request;
    return untrack(() => {
      if (this.#asked === JSON.stringify(request)) return;
      // A refit is quick enough to be let finish, which keeps the charts moving during a drag.
      if (this.panel === 'tails' && !request[0].evtIntervals) return void this.compute();
      this.cancel();
      // The form may return to the request that has just been cancelled.
      this.#asked = '';
      const timer = setTimeout(() => void this.compute(), this.run ? SETTLE_MS : 0);
      return () => clearTimeout(timer);
    });
  }
}

export const PANEL_RUNNERS: Record<Panel, PanelRunner> = {
  fit: new PanelRunner('fit'),
  tails: new PanelRunner('tails'),
  assumptions: new PanelRunner('assumptions'),
  comparisons: new PanelRunner('comparisons'),
};

/** For a field's `error`: why the figure that the field governs is unavailable. */
export function reasonOf(outcome: Outcome<unknown> | undefined): string | undefined {
  return outcome?.ok === false ? outcome.reason : undefined;
}
