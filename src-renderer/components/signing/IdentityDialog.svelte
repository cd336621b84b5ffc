<script lang="ts">
  import { call } from '../../app/bridge';
  import { people } from '../../app/team.svelte';
  import { Work } from '../../app/work.svelte';
  import Button from '../Button.svelte';
  import Dialog from '../Dialog.svelte';
  import TextField from '../TextField.svelte';
  import WorkStatus from '../WorkStatus.svelte';
  import NewPassphraseFields from './NewPassphraseFields.svelte';

  const { onclose, onmade }: { onclose(): void; onmade?(fingerprint: string): void } = $props();
  const work = new Work();
  let name = $state('');
  let fields: NewPassphraseFields;

  async function make(): Promise<void> {
    const passphrase = fields.checked();
    if (!passphrase || work.busy) return;
    const made = await work.do(() => call('identities.create', { name, passphrase }));
    await people.refresh();
    if (!made) return;
    onmade?.(made.fingerprint);
    onclose();
  }
</script>

<Dialog title="Make an identity" {onclose} onsubmit={make} draft={null}>
  <p class="muted">An identity lets you sign. It stays on this computer, and joins this workspace’s team.</p>
  <TextField
    label="Your name"
    hint="As papers print it."
    maxlength={120}
    error={work.errorAt('name')}
    bind:value={name}
  />
  <NewPassphraseFields
    bind:this={fields}
    hint="Tell it to nobody. If it is lost, you make a new identity, and all that you signed stays valid."
  />
  {#if !work.errorAt('name')}<WorkStatus {work} label="Making the identity" />{/if}
  {#snippet actions()}<Button type="submit" kind="primary" disabled={work.busy}>
      Make identity
    </Button>{/snippet}
</Dialog>
