<script lang="ts">
  import Button from '../../components/Button.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import { lab } from './lab.svelte';
  import { sampleFile } from './sample-file.svelte';

  const { question } = $derived(sampleFile);
</script>

{#if question}
  <EmptyState title="The file can be read in two ways" text={question.message}>
    <div class="row">
      {#each question.choices as { value, label } (value)}
        <Button onclick={() => sampleFile.readAgain({ [question.option]: value })}>{label}</Button>
      {/each}
      {#if question.option === 'dateOrder'}
        <Button onclick={() => sampleFile.choose(sampleFile.column, null)}>Do without the dates</Button>
      {/if}
    </div>
  </EmptyState>
{:else if sampleFile.table}
  <EmptyState
    title={sampleFile.numberColumns.length > 0 ? 'Which column is the sample?' : 'This sheet has no numbers'}
    text={sampleFile.numberColumns.length > 0
      ? 'Choose it at the left.'
      : 'Choose another sheet at the left.'}
  />
{:else}
  <EmptyState
    title="Bring a sample"
    text="Choose a file at the left, or copy a column in Excel and paste it here. A heading and dates are optional. Or start with what is at hand:"
  >
    <div class="row">
      <Button onclick={() => lab.turnTo('returns')}>A currency’s returns</Button>
      <Button onclick={() => lab.turnTo('plan')}>A plan’s output</Button>
    </div>
  </EmptyState>
{/if}
