<script lang="ts">
  import type { PickedFile } from '#shared/api/files';
  import { SIGNING_FILES } from '#shared/signing/files';
  import type { PassphraseQuestion } from '#shared/signing/passphrase';
  import PassphraseDialog from '../components/signing/PassphraseDialog.svelte';
  import { call, onMainEvent } from './bridge';
  import { pickFile } from './files';
  import { onCommand } from './navigation.svelte';
  import { toastFailure } from './toasts.svelte';

  /** Late enough not to slow the first screen down. */
  const VERIFY_AFTER_MS = 3000;
  let question = $state.raw<PassphraseQuestion>();
  let reviewed = $state.raw<PickedFile>();
  let showsTeam = $state(false);

  function answer(passphrase: string | null): void {
    question = undefined;
    void call('passphrase.answer', { passphrase });
  }

  async function warnOfLog(): Promise<void> {
    const [fault] = (await call('audit.verify')).faults;
    if (fault) toastFailure(`The audit log does not hold. ${fault.message} See Runs, Audit log.`);
  }

  $effect(() => onMainEvent((event) => event.type === 'passphrase' && (question = event.question)));
  $effect(() => {
    const timer = setTimeout(warnOfLog, VERIFY_AFTER_MS);
    return () => clearTimeout(timer);
  });
  onCommand('team', () => (showsTeam = true));
  onCommand('open-review', async () => {
    const { name, extensions } = SIGNING_FILES.review;
    reviewed = (await pickFile([{ name, extensions: [...extensions, 'age'] }])) ?? reviewed;
  });
</script>

{#if showsTeam}
  {#await import('../components/signing/TeamDialog.svelte') then { default: TeamDialog }}
    <TeamDialog onclose={() => (showsTeam = false)} />
  {/await}
{/if}
{#if reviewed}
  {#await import('../components/signing/ReviewDialog.svelte') then { default: ReviewDialog }}
    {#key reviewed}<ReviewDialog file={reviewed} onclose={() => (reviewed = undefined)} />{/key}
  {/await}
{/if}
{#if question}{#key question}<PassphraseDialog {question} onanswer={answer} />{/key}{/if}
