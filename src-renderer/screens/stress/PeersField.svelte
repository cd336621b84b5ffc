<script lang="ts">
  import { counted } from '#shared/document/format';
  import type { Outcome } from '#shared/errors';
  import { currencyField } from '#shared/fields';
  import type { Policy } from '#shared/grid/policy';
  import { methodology } from '../../app/methodology.svelte';
  import { panelSources } from '../../app/peer-panel';
  import { refusals } from '../../app/refusals.svelte';
  import { drawsOnPeers, stressForm, unquoted } from '../../app/stress-form.svelte';
  import Button from '../../components/Button.svelte';
  import Field from '../../components/Field.svelte';
  import PeersDialog from '../../components/PeersDialog.svelte';
  import TypedField from '../../components/TypedField.svelte';
  import { analysis } from './study.svelte';

  let editing = $state(false);
  const { base } = $derived(stressForm.value);
  const panel = $derived(methodology.panelOf(base));
  const { groups } = $derived(methodology.of(base));
  const moved = $derived(Object.keys(groups ?? {}).length);
  const lost = $derived(
    panel !== undefined && panelSources(base).length === 0
      ? `"${panel}" is no longer in the workspace, so the IMF panel is used.`
      : undefined,
  );

  async function keep(peers: Pick<Policy, 'groups' | 'panel'>): Promise<boolean> {
    const reason = await methodology.askReason(base, 'Keep these peers', 'Save the policy');
    if (reason !== null) await methodology.change(base, { groups: peers.groups, panel: peers.panel }, reason);
    return reason !== null;
  }

  function readCodes(text: string): Outcome<string[]> {
    const codes = currencyField.array().safeParse(text.split(/[\s,;]+/).filter(Boolean));
    return codes.success
      ? { ok: true, value: codes.data }
      : { ok: false, reason: 'Give codes of three letters, as KES, AED.' };
  }
</script>

<Field label="Peers" group error={lost ?? analysis.errorAt('panel')}>
  {#snippet aside()}<Button
      kind="quiet"
      aria-label="Edit the peers"
      disabled={refusals.size > 0}
      onclick={() => (editing = true)}
    >
      Edit…
    </Button>{/snippet}
  <p class="muted">
    {panel ?? 'IMF panel'}, {moved > 0
      ? `${counted(moved, 'currency', 'currencies')} moved`
      : 'default groups'}
  </p>
</Field>
{#if drawsOnPeers()}
  <TypedField
    label="Currencies with no rates"
    help="Peers and Credibility give these the factors of their group."
    placeholder="Such as KES, AED"
    read={readCodes}
    write={(codes) => codes?.join(', ') ?? ''}
    bind:value={unquoted.value}
  />
{/if}
{#if editing}
  <PeersDialog peers={{ groups, panel }} onkeep={keep} onclose={() => (editing = false)} />
{/if}
