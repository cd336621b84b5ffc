<script lang="ts">
  import { portfolioOptions } from '#shared/analyses/portfolio/options';
  import { parseInput } from '#shared/fields';
  import { plain } from '../../app/bridge';
  import Button from '../../components/Button.svelte';
  import DateField from '../../components/DateField.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import Notice from '../../components/Notice.svelte';
  import NumberField from '../../components/NumberField.svelte';
  import TextField from '../../components/TextField.svelte';
  import { typedText } from '../../components/typed-number';
  import { checked } from '../../app/checked';
  import { analysis, editor } from './desk.svelte';

  const { onclose }: { onclose(): void } = $props();
  const { base, positions } = editor.body;
  const shocks = $state(plain(editor.body.shocks));
  const episodes = $state(plain(editor.body.episodes));
  let error = $state<string>();

  const named = [
    ...positions.map(({ currency }) => currency),
    ...shocks.flatMap(({ moves }) => Object.keys(moves)),
  ];
  const codes = named.filter((code, at) => code !== base && named.indexOf(code) === at).sort();

  function move(moves: Record<string, number>, code: string, value: number | undefined): void {
    if (value === undefined) delete moves[code];
    else moves[code] = value;
  }

  function apply(): void {
    const scenarios = plain({ shocks, episodes });
    const outcome = checked(() =>
      parseInput(portfolioOptions, { positions: [{ currency: base, amount: 1 }], ...scenarios }),
    );
    error = outcome.ok ? undefined : outcome.reason;
    if (error) return;
    Object.assign(editor.body, scenarios);
    onclose();
    void analysis.start();
  }
</script>

<Dialog title="Shocks and episodes" wide draft={[shocks, episodes]} {onclose} onsubmit={apply}>
  {#if error}<Notice tone="rejected" alert>{error}</Notice>{/if}
  <div class="row">
    <h3>Shocks</h3>
    <span class="muted">The change in each currency’s value against {base}: −10% is a fall of a tenth.</span>
    <Button
      kind="quiet"
      onclick={() => shocks.push({ name: `Shock ${shocks.length + 1}`, moves: {}, others: 0 })}
    >
      Add a shock
    </Button>
  </div>
  {#each shocks as shock, at (shock)}
    <div class="row shock" role="group" aria-label="Shock {at + 1}">
      <div class="name"><TextField label="Name" bind:value={shock.name} /></div>
      {#each codes as code (code)}
        <div class="move">
          <NumberField
            label={code}
            percent
            optional
            placeholder={typedText(shock.others, { percent: true })}
            bind:value={() => shock.moves[code], (value) => move(shock.moves, code, value)}
          />
        </div>
      {/each}
      <div class="move"><NumberField label="All others" percent bind:value={shock.others} /></div>
      <Button kind="quiet" onclick={() => shocks.splice(at, 1)}>Remove</Button>
    </div>
  {/each}
  <div class="row">
    <h3>Episodes</h3>
    <span class="muted">Start at the last quote before the event.</span>
    <Button
      kind="quiet"
      onclick={() => episodes.push({ name: `Episode ${episodes.length + 1}`, start: '', end: '' })}
    >
      Add an episode
    </Button>
  </div>
  {#each episodes as episode, at (episode)}
    <div class="row" role="group" aria-label="Episode {at + 1}">
      <div class="name"><TextField label="Name" hideLabel bind:value={episode.name} /></div>
      <DateField label="Start" hideLabel bind:value={episode.start} />
      to
      <DateField label="End" hideLabel bind:value={episode.end} />
      <Button kind="quiet" onclick={() => episodes.splice(at, 1)}>Remove</Button>
    </div>
  {/each}
  {#snippet actions()}<Button type="submit" kind="primary">Apply and run</Button>{/snippet}
</Dialog>

<style>
  .shock {
    align-items: end;
  }
  .name {
    flex: 1 0 220px;
  }
  .move {
    width: 90px;
  }
</style>
