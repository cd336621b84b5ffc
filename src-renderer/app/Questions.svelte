<script lang="ts">
  import Button from '../components/Button.svelte';
  import Dialog from '../components/Dialog.svelte';
  import TextField from '../components/TextField.svelte';
  import { asking } from './questions.svelte';

  const question = $derived(asking.question);
  const text = $derived(question?.input?.value.trim());
</script>

{#if question}
  <Dialog
    title={question.title}
    onclose={() => asking.answer(null)}
    onsubmit={() => asking.answer(text ?? '')}
  >
    {#if question.text}<p>{question.text}</p>{/if}
    {#if question.input}<TextField label={question.input.label} bind:value={question.input.value} />{/if}
    {#snippet actions()}
      {#if question.other}<Button onclick={() => asking.answer(question.other ?? null)}>
          {question.other}
        </Button>{/if}
      <Button type="submit" kind={question.danger ? 'danger' : 'primary'} disabled={text === ''}>
        {question.action}
      </Button>
    {/snippet}
  </Dialog>
{/if}
