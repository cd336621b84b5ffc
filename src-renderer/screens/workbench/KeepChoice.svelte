<script lang="ts">
  import { refusals } from '../../app/refusals.svelte';
  import Button from '../../components/Button.svelte';
  import { workbench } from './form.svelte';

  interface Props {
    /** In lower case, such as "threshold". */
    noun: string;
    /** What the Stress factors screen uses, in words. */
    inUse: string;
    differs: boolean;
    /** The value cannot work, so it is not offered for keeping. */
    faulty?: boolean;
    onkeep(): unknown;
    onundo(): void;
  }
  const { noun, inUse, differs, faulty, onkeep, onundo }: Props = $props();
</script>

<div class="row">
  <p class="muted small">Kept for {workbench.currency}: {inUse}.</p>
  <Button disabled={!differs || faulty || refusals.size > 0} aria-label="Keep the {noun}" onclick={onkeep}>
    Keep
  </Button>
  <Button kind="quiet" disabled={!differs} aria-label="Undo the {noun}" onclick={onundo}>Undo</Button>
</div>

<style>
  .row {
    flex-wrap: nowrap;
    gap: 4px;
    margin-top: -6px;
  }
  p {
    flex: 1;
  }
</style>
