<script lang="ts">
  import Dialog from '../components/Dialog.svelte';
  import TextField from '../components/TextField.svelte';
  import { GLOSSARY } from './glossary';
  import { onCommand } from './navigation.svelte';

  let open = $state(false);
  let search = $state('');
  const entries = $derived(
    Object.entries(GLOSSARY)
      .filter((entry) => entry.join(' ').toLowerCase().includes(search.trim().toLowerCase()))
      .sort(([one], [other]) => one.localeCompare(other)),
  );

  onCommand('glossary', () => (open = true));
</script>

{#if open}
  <Dialog title="Glossary" wide onclose={() => (open = false)}>
    <TextField label="Search the glossary" hideLabel placeholder="Search" bind:value={search} />
    <table class="list">
      <tbody>
        {#each entries as [term, text] (term)}
          <tr><th scope="row" style:width="150px">{term}</th><td>{text}</td></tr>
        {:else}
          <tr><td class="muted">No term matches.</td></tr>
        {/each}
      </tbody>
    </table>
  </Dialog>
{/if}
