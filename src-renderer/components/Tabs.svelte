<script lang="ts" generics="Value extends string">
  import type { Snippet } from 'svelte';
  import type { Choice } from './field';

  interface Props {
    label: string;
    value: Value;
    tabs: readonly Choice<Value>[];
    /** The content of the chosen tab. */
    children: Snippet;
  }
  let { label, value = $bindable(), tabs, children }: Props = $props();
  const id = $props.id();
  const chosen = $derived(
    Math.max(
      0,
      tabs.findIndex((tab) => tab.value === value),
    ),
  );

  /** A refused entry would be lost with its tab. */
  function turnTo(at: number): void {
    const refused = document.getElementById(id)?.querySelector<HTMLInputElement>('input:invalid');
    if (refused) return void refused.reportValidity();
    value = tabs[at].value;
    document.getElementById(`${id}-${at}`)?.focus();
  }

  function step(event: KeyboardEvent): void {
    const target = { ArrowLeft: chosen - 1, ArrowRight: chosen + 1, Home: 0, End: -1 }[event.key];
    if (target === undefined) return;
    event.preventDefault();
    turnTo((target + tabs.length) % tabs.length);
  }
</script>

<div role="tablist" aria-label={label}>
  {#each tabs as tab, at (tab.value)}
    <button
      id="{id}-{at}"
      type="button"
      role="tab"
      aria-selected={at === chosen}
      aria-controls={id}
      tabindex={at === chosen ? 0 : -1}
      onclick={() => turnTo(at)}
      onkeydown={step}
    >
      {tab.label}
    </button>
  {/each}
</div>
<div {id} class="stack" role="tabpanel" aria-labelledby="{id}-{chosen}">{@render children()}</div>

<style>
  [role='tablist'] {
    display: flex;
    flex-wrap: wrap;
    gap: 0 4px;
    border-bottom: 1px solid var(--line);
  }
  button {
    margin-bottom: -1px;
    padding: 6px 10px;
    border: 0;
    border-bottom: 2px solid transparent;
    color: var(--muted);
    background: none;
    font-weight: 500;
    cursor: pointer;
  }
  button:hover {
    color: var(--ink);
  }
  button[aria-selected='true'] {
    border-color: var(--accent);
    color: var(--accent);
  }
</style>
