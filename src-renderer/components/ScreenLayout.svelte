<script lang="ts">
  import type { Snippet } from 'svelte';
  import { onCommand } from '../app/navigation.svelte';
  import { screenRefusal } from '../app/refusals.svelte';
  import type { Work } from '../app/work.svelte';
  import Button from './Button.svelte';
  import Notice from './Notice.svelte';
  import WorkStatus from './WorkStatus.svelte';

  interface Props {
    title: string;
    /** One line: what the screen is for, or which run it shows. */
    subtitle?: string;
    /** At the right of the title: usually `RunActions`. */
    actions?: Snippet;
    /** The panel beside the results. */
    options?: Snippet;
    wideOptions?: boolean;
    /** Gives the panel its Run button, which Enter and the menu's shortcut also press. */
    onrun?(): unknown;
    runLabel?: string;
    /** Its progress and error are shown with the results. */
    work?: Work;
    /** The results were made from other options than those in the panel. */
    stale?: boolean;
    children: Snippet;
  }
  const {
    title,
    subtitle,
    actions,
    options,
    wideOptions,
    onrun,
    runLabel = 'Run',
    work,
    stale,
    children,
  }: Props = $props();
  let form = $state<HTMLFormElement>();
  let resultsHeading: HTMLElement;
  const refusal = $derived(screenRefusal());

  function run(): void {
    if ((form?.reportValidity() ?? true) && !refusal) void onrun?.();
  }

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    run();
  }

  /** A new screen starts at its title, so that Tab does not go back through the sidebar. */
  function takeFocus(heading: HTMLElement): void {
    if (!document.activeElement?.closest('main, dialog')) heading.focus();
  }

  onCommand('run', run);
</script>

<div class="screen">
  <header>
    <div>
      <h1 tabindex="-1" {@attach takeFocus}>{title}</h1>
      {#if subtitle}<p class="muted" title={subtitle}>{subtitle}</p>{/if}
    </div>
    {@render actions?.()}
  </header>
  {#if options}
    <form bind:this={form} class:wideOptions aria-label="Options" onsubmit={submit}>
      <div class="skip"><Button onclick={() => resultsHeading.focus()}>Skip the options</Button></div>
      <div class="stack fields">{@render options()}</div>
      {#if onrun}<div class="stack foot"><Button kind="primary" type="submit">{runLabel}</Button></div>{/if}
    </form>
  {/if}
  <div class="results">
    {#if refusal}
      <div class="banner refusal">
        <Notice tone="rejected" alert>
          "{refusal.label}" is refused, so there are no figures. {refusal.reason}
          {#snippet action()}<Button kind="quiet" onclick={() => refusal?.restore()}>
              Restore the earlier value
            </Button>{/snippet}
        </Notice>
      </div>
    {:else if work?.error && !work.busy}
      <div class="banner"><WorkStatus {work} /></div>
    {:else if stale}
      <div class="banner">
        <Notice tone="warning">
          The options or data have changed since these results were computed.
          {#snippet action()}<Button kind="quiet" onclick={run}>Update results</Button>{/snippet}
        </Notice>
      </div>
    {/if}
    <section class="stack" class:refused={refusal} aria-label="Results" aria-busy={work?.busy}>
      <h2 bind:this={resultsHeading} class="visually-hidden" tabindex="-1">Results</h2>
      {@render children()}
    </section>
    {#if work?.busy}<div class="progress"><WorkStatus {work} /></div>{/if}
  </div>
</div>

<style>
  .screen {
    display: grid;
    grid-template: auto minmax(0, 1fr) / auto minmax(0, 1fr);
    height: 100%;
  }
  header {
    display: flex;
    grid-column: 1 / -1;
    align-items: center;
    gap: 8px;
    min-height: 60px;
    padding: 6px 16px;
    border-bottom: 1px solid var(--line);
    background: var(--surface);
  }
  h1 {
    outline: none;
  }
  .skip {
    position: absolute;
    top: 4px;
    right: 16px;
    z-index: 1;
  }
  .skip:not(:focus-within) {
    clip-path: inset(50%);
  }
  header div {
    flex: 1;
    min-width: 0;
  }
  header p {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  form,
  .results {
    position: relative;
    display: flex;
    flex-direction: column;
  }
  form {
    width: 280px;
    border-right: 1px solid var(--line);
    background: var(--surface);
  }
  .wideOptions {
    width: 350px;
  }
  .results {
    grid-column: 2;
  }
  .fields,
  section {
    position: relative;
    flex: 1;
    padding: 14px 16px;
    overflow-y: auto;
    scrollbar-width: thin;
  }
  section {
    /* A chart's height follows its width, so a scrollbar that came and went would make it flicker for ever. */
    scrollbar-gutter: stable;
  }
  .fields > :global(*),
  section > :global(*) {
    flex-shrink: 0;
  }
  .foot {
    padding: 10px 16px;
    border-top: 1px solid var(--line);
  }
  .banner {
    padding: 10px 16px 0;
  }
  /* Hidden and not removed, since the field may stand among the results. The delay spares a flicker at each key. */
  .refused {
    visibility: hidden;
    transition: visibility 0s 0.5s;
  }
  .refused :global(.field:has(input:invalid)) {
    visibility: visible;
  }
  .refusal {
    animation: appear 0.5s step-end;
  }
  @keyframes appear {
    from {
      position: absolute;
      opacity: 0;
    }
  }
  .progress {
    position: absolute;
    inset: auto 16px 12px;
    z-index: 5;
    filter: drop-shadow(0 2px 6px #0003);
  }
</style>
