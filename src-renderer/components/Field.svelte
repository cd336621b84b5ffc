<script lang="ts">
  import type { Snippet } from 'svelte';
  import { explanationOf } from '../app/glossary';
  import type { ControlAttributes, FieldProps } from './field';
  import Help from './Help.svelte';

  interface Props extends FieldProps {
    children: Snippet<[ControlAttributes]>;
    /** For several controls under one label. */
    group?: boolean;
    /** Small actions at the right of the label. */
    aside?: Snippet;
  }
  const { label, hint, help, error, hideLabel, disabled, group, aside, children }: Props = $props();
  const id = $props.id();
  const explanation = $derived(hideLabel ? undefined : (help ?? explanationOf(label)));
</script>

<div class="field" role={group ? 'group' : undefined} aria-labelledby={group ? `${id}-label` : undefined}>
  <div class={hideLabel ? 'visually-hidden' : 'top'}>
    {#if group}<span id="{id}-label">{label}</span>{:else}<label for={id}>{label}</label>{/if}
    {#if explanation}<Help term={label} text={explanation} />{/if}
    {#if aside}<span class="aside">{@render aside()}</span>{/if}
  </div>
  {@render children({
    id,
    disabled,
    'aria-invalid': error ? true : undefined,
    'aria-describedby': error || hint ? `${id}-message` : undefined,
  })}
  {#if error || hint}<p id="{id}-message" class="small" class:muted={!error} class:error>
      {error || hint}
    </p>{/if}
</div>

<style>
  .field {
    position: relative;
    display: flex;
    flex-direction: column;
    gap: 3px;
    min-width: 0;
  }
  .top {
    display: flex;
    align-items: center;
    gap: 5px;
    font-weight: 500;
  }
  .aside {
    margin-left: auto;
  }
  .error {
    color: var(--danger);
  }
</style>
