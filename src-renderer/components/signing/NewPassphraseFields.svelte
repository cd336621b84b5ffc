<script lang="ts">
  import { newPassphraseField } from '#shared/signing/passphrase';
  import PassphraseField from './PassphraseField.svelte';

  const { hint }: { hint: string } = $props();
  let first = $state('');
  let again = $state('');
  let faults = $state<{ first?: string; again?: string }>({});

  /** The passphrase, if it is long enough and was typed twice. Otherwise the fields say what is wrong. */
  export function checked(): string | undefined {
    const short = newPassphraseField.safeParse(first).error?.issues[0].message;
    faults = short ? { first: short } : first === again ? {} : { again: 'The two passphrases differ.' };
    return faults.first || faults.again ? undefined : first;
  }
</script>

<PassphraseField {hint} error={faults.first} bind:value={first} />
<PassphraseField label="The same again" error={faults.again} bind:value={again} />
