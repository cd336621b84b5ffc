import { untrack } from 'svelte';
import { messageOf } from '#shared/errors';
import type { CallControl } from './bridge';
import { datasets } from './datasets.svelte';
import { grids } from './grids.svelte';

/** An answer from the main process, asked for again when the request, the rates or the grids change. For a component's script. */
export class Answer<Request, Value> {
  value = $state.raw<Value>();
  fault = $state('');
  busy = $state(false);
  #round = $state(0);

  constructor(
    request: () => Request | undefined,
    ask: (request: Request, control: CallControl) => Promise<Value>,
  ) {
    // As a function: read directly in a constructor, a private field is not tracked.
    const key = $derived.by(() =>
      JSON.stringify([
        request(),
        datasets.all.map(({ source }) => source.hash),
        grids.all,
        grids.policies.map(({ version }) => version),
        this.#round,
      ]),
    );
    $effect(() => {
      void key;
      const asked = untrack(request);
      const controller = new AbortController();
      const { signal } = controller;
      [this.value, this.fault, this.busy] = [undefined, '', asked !== undefined];
      if (asked === undefined) return;
      untrack(() => ask(asked, { signal })).then(
        (value) => signal.aborted || ([this.value, this.busy] = [value, false]),
        (error: unknown) => signal.aborted || ([this.fault, this.busy] = [messageOf(error), false]),
      );
      return () => controller.abort();
    });
  }

  refresh(): void {
    this.#round++;
  }
}
