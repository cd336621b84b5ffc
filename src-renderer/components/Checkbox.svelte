<script lang="ts">
  import type { FieldProps } from './field';

  interface Props extends Omit<FieldProps, 'help' | 'error'> {
    checked: boolean | undefined;
  }
  let { checked = $bindable(), label, hint, hideLabel, disabled }: Props = $props();
  const id = $props.id();
</script>

<div>
  <input {id} type="checkbox" {disabled} aria-describedby={hint ? `${id}-hint` : undefined} bind:checked />
  <label for={id} class:visually-hidden={hideLabel}>{label}</label>
  {#if hint}<p id="{id}-hint" class="muted small">{hint}</p>{/if}
</div>

<style>
  div {
    position: relative;
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 0 7px;
  }
  input {
    margin: 3px 0 0;
  }
  p {
    grid-column: 2;
  }
</style>
