<script lang="ts" generics="Value">
  import type { Snippet } from 'svelte';
  import type { Credentials } from '#shared/api/approval';
  import { memberWith, type Identity, type Team } from '#shared/signing/team';
  import { call, type CallControl } from '../../app/bridge';
  import { announceSaved } from '../../app/files';
  import { people } from '../../app/team.svelte';
  import type { Work } from '../../app/work.svelte';
  import Button from '../Button.svelte';
  import Dialog from '../Dialog.svelte';
  import Notice from '../Notice.svelte';
  import SelectField from '../SelectField.svelte';
  import WorkStatus from '../WorkStatus.svelte';
  import IdentityDialog from './IdentityDialog.svelte';
  import PassphraseField from './PassphraseField.svelte';

  /** The frame of every act: who signs, and their passphrase. */
  interface Props {
    title: string;
    verb: string;
    work: Work;
    /** Null leaves the dialog open, as after a cancelled Save. */
    sign(signer: Credentials, control: CallControl): Promise<Value | null>;
    onsigned: (value: Value) => unknown;
    onclose(): void;
    /** Another workspace's, for a review file. */
    team?: Team;
    whyNot?(identity: Identity): string | null;
    /** The fields of the request whose errors `children` show. */
    shows?: string;
    disabled?: boolean;
    wide?: boolean;
    /** The fingerprint of the likely signer. */
    usual?: string;
    /** `children` ask for nothing, so the passphrase has the focus. */
    onlySigns?: boolean;
    children?: Snippet;
  }
  const {
    title,
    verb,
    work,
    sign,
    onsigned,
    onclose,
    team,
    whyNot,
    shows,
    disabled,
    wide,
    usual,
    onlySigns,
    children,
  }: Props = $props();
  let picked = $state<string>();
  let passphrase = $state('');
  let making = $state(false);
  let isNew = $state(false);
  const usable = $derived(people.usable(team));
  const allowed = $derived(usable.filter((identity) => !whyNot?.(identity)));
  const chosen = $derived(
    allowed.find(({ fingerprint }) => fingerprint === (picked ?? usual)) ??
      (allowed.length === 1 ? allowed[0] : undefined),
  );
  const isStranger = $derived(chosen && !memberWith(team ?? people.team, chosen.fingerprint));
  const wrong = $derived(work.errorAt('passphrase') ?? work.errorAt('signer.passphrase'));
  const isReady = $derived(chosen && !work.busy && !disabled && (team || !isStranger));

  async function submit(): Promise<void> {
    if (!chosen || !isReady) return;
    const signer = { fingerprint: chosen.fingerprint, passphrase };
    const value = await work.do((control) => sign(signer, control));
    if (wrong) passphrase = '';
    if (value === undefined || value === null) return;
    await onsigned(value);
    onclose();
  }

  async function enrol({ fingerprint }: Identity): Promise<void> {
    await call('identities.enrol', { fingerprint });
    await people.refresh();
  }

  void people.refresh();
</script>

<Dialog {title} {wide} {onclose} onsubmit={submit}>
  {@render children?.()}
  {#if allowed.length > 0}
    <SelectField
      label="Signed by"
      choices={allowed.map(({ name, fingerprint }) => ({
        value: fingerprint,
        label: `${name} (${fingerprint.slice(0, 8)})`,
      }))}
      bind:value={() => chosen?.fingerprint, (fingerprint) => (picked = fingerprint)}
    />
    <PassphraseField focused={(onlySigns || isNew) && !making} error={wrong} bind:value={passphrase} />
  {:else if people.loaded}
    <Notice>
      {usable.length > 0 ? whyNot?.(usable[0]) : 'To sign, you need an identity: your name and a passphrase.'}
      {#snippet action()}<Button onclick={() => (making = true)}>Make an identity…</Button>{/snippet}
    </Notice>
  {/if}
  {#if chosen && isStranger}
    <Notice tone="warning">
      {chosen.name} is not in {team
        ? 'the preparer’s team yet. Send your identity card with the decision.'
        : 'this workspace’s team yet.'}
      {#snippet action()}
        {#if team}
          <Button
            onclick={async () =>
              announceSaved(await call('identities.savePublic', { fingerprint: chosen.fingerprint }))}
          >
            Save card…
          </Button>
        {:else}
          <Button onclick={() => enrol(chosen)}>Enrol</Button>
        {/if}
      {/snippet}
    </Notice>
  {/if}
  {#if !wrong && !(shows && work.errorAt(shows))}<WorkStatus {work} label="Signing" />{/if}
  {#snippet actions()}<Button type="submit" kind="primary" disabled={!isReady}>{verb}</Button>{/snippet}
</Dialog>
{#if making}<IdentityDialog
    onmade={(made) => ([picked, isNew] = [made, true])}
    onclose={() => (making = false)}
  />{/if}
