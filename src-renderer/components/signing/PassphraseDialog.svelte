<script lang="ts">
  import type { PassphraseQuestion } from '#shared/signing/passphrase';
  import Button from '../Button.svelte';
  import Dialog from '../Dialog.svelte';
  import NewPassphraseFields from './NewPassphraseFields.svelte';
  import PassphraseField from './PassphraseField.svelte';

  const { question, onanswer }: { question: PassphraseQuestion; onanswer(passphrase: string | null): void } =
    $props();
  let typed = $state('');
  let fields = $state<NewPassphraseFields>();

  function submit(): void {
    const passphrase = fields ? fields.checked() : typed;
    if (passphrase) onanswer(passphrase);
  }
</script>

<Dialog title={question.title} onclose={() => onanswer(null)} onsubmit={submit} draft={null}>
  {#if question.isNew}
    <NewPassphraseFields
      bind:this={fields}
      hint="Not the one that you sign with. Without it, nobody can ever open the file."
    />
  {:else}
    <PassphraseField error={question.fault} bind:value={typed} />
  {/if}
  {#snippet actions()}<Button type="submit" kind="primary">
      {question.isNew ? 'Lock' : 'Unlock'}
    </Button>{/snippet}
</Dialog>
