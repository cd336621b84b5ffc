<script lang="ts">
  import { formatTimestamp } from '#shared/dates';
  import { SIGNING_FILES } from '#shared/signing/files';
  import { teamEventBlocks } from '#shared/signing/present';
  import { activeMembers, memberWith, type Identity } from '#shared/signing/team';
  import { call } from '../../app/bridge';
  import { announceSaved, pickFile } from '../../app/files';
  import { askText, confirm } from '../../app/questions.svelte';
  import { people } from '../../app/team.svelte';
  import { Work } from '../../app/work.svelte';
  import Blocks from '../../blocks/Blocks.svelte';
  import Button from '../Button.svelte';
  import Dialog from '../Dialog.svelte';
  import Disclosure from '../Disclosure.svelte';
  import Notice from '../Notice.svelte';
  import WorkStatus from '../WorkStatus.svelte';
  import IdentityDialog from './IdentityDialog.svelte';

  const { onclose }: { onclose(): void } = $props();
  const LOGGED = 'It is logged, and printed in the next paper.';
  const work = new Work();
  const { team, mine, events } = $derived(people);
  const everyone = $derived([
    ...team.members,
    ...mine.filter(({ fingerprint }) => !memberWith(team, fingerprint)),
  ]);
  let making = $state(false);

  async function change(request: () => Promise<unknown>): Promise<void> {
    await work.do(request);
    await people.refresh();
  }

  async function add(): Promise<void> {
    const file = await pickFile([SIGNING_FILES.card, { name: 'All files', extensions: ['*'] }]);
    const card = file && (await work.do(() => call('team.read', { file: file.id })));
    if (!file || !card) return;
    const text = `Ask them to read out their fingerprint. It must be ${card.fingerprint}. ${LOGGED}`;
    if (await confirm({ title: `Enrol ${card.name}?`, text, action: 'Enrol' }))
      await change(() => call('team.add', { file: file.id }));
  }

  async function retire({ name, fingerprint }: Identity): Promise<void> {
    const text = `This identity can never sign here again. What it has signed stays valid. ${LOGGED}`;
    const reason = await askText(
      { title: `Retire ${name}?`, text, action: 'Retire', danger: true },
      'Reason',
    );
    if (reason !== null) await change(() => call('team.retire', { fingerprint, reason }));
  }

  async function switchSecond(isOn: boolean): Promise<void> {
    const text = isOn
      ? LOGGED
      : `One person can then approve their own grid, and every output says so. ${LOGGED}`;
    const state = isOn ? 'on' : 'off';
    const reason = await askText(
      { title: `Switch the second signature ${state}?`, text, action: `Switch ${state}` },
      'Reason',
    );
    if (reason !== null) await change(() => call('team.secondSignature', { isOn, reason }));
  }

  void people.refresh();
</script>

<Dialog title="The team" wide {onclose}>
  <p class="muted">
    One person submits a grid and another approves it. A colleague makes an identity on their own computer,
    and sends you its card.
  </p>
  {#if everyone.length > 0}
    <table class="list" aria-label="The team">
      <thead>
        <tr>
          <th>Name</th><th>Fingerprint</th><th>Standing</th><th>
            <span class="visually-hidden">Actions</span>
          </th>
        </tr>
      </thead>
      <tbody>
        {#each everyone as person (person.fingerprint)}
          {@const { fingerprint } = person}
          {@const member = memberWith(team, fingerprint)}
          {@const isHere = mine.some((own) => own.fingerprint === fingerprint)}
          <tr class:muted={member?.retired}>
            <th scope="row">{person.name}</th>
            <td><code>{fingerprint}</code></td>
            <td>
              {member?.retired
                ? `Retired ${formatTimestamp(member.retired.at)}`
                : `${member ? 'Enrolled' : 'Not enrolled'}${isHere ? ', on this computer' : ''}`}
            </td>
            <td class="number">
              {#if isHere && !member?.retired}
                <Button
                  kind="quiet"
                  onclick={async () => announceSaved(await call('identities.savePublic', { fingerprint }))}
                >
                  Save card…
                </Button>
              {/if}
              {#if !member}
                <Button kind="quiet" onclick={() => change(() => call('identities.enrol', { fingerprint }))}>
                  Enrol
                </Button>
              {:else if !member.retired}
                <Button kind="quiet" onclick={() => retire(person)}>Retire…</Button>
              {/if}
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
  {/if}
  <div class="row">
    <Button onclick={() => (making = true)}>Make an identity…</Button>
    <Button onclick={add}>Enrol from a card…</Button>
  </div>
  <WorkStatus {work} label="Changing the team" />
  {#if !team.secondSignature}
    <Notice tone="warning">
      The second signature is switched off. It returns when a second person is enrolled.
      {#snippet action()}<Button kind="quiet" onclick={() => switchSecond(true)}>
          Switch it on…
        </Button>{/snippet}
    </Notice>
  {:else if activeMembers(team).length === 1}
    <Notice>
      An approval needs a second person. A team of one can do without.
      {#snippet action()}<Button kind="quiet" onclick={() => switchSecond(false)}>
          Switch the second signature off…
        </Button>{/snippet}
    </Notice>
  {/if}
  {#if events.length > 0}<Disclosure title="History">
      <Blocks blocks={teamEventBlocks(events)} />
    </Disclosure>{/if}
</Dialog>
{#if making}<IdentityDialog onclose={() => (making = false)} />{/if}

<style>
  tbody :is(td, th) {
    vertical-align: middle;
  }
  .number {
    white-space: nowrap;
  }
</style>
