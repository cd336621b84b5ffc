<script lang="ts" generics="Value">
  import type { Credentials } from '#shared/api/approval';
  import { longDate, toDay, today, type IsoDate } from '#shared/dates';
  import { whyNotDecide, type Decision } from '#shared/grid/approval';
  import type { GridAct } from '#shared/signing/statement';
  import type { Team } from '#shared/signing/team';
  import type { CallControl } from '../../app/bridge';
  import { people } from '../../app/team.svelte';
  import { Work } from '../../app/work.svelte';
  import DateField from '../DateField.svelte';
  import Notice from '../Notice.svelte';
  import TextField from '../TextField.svelte';
  import SignDialog from './SignDialog.svelte';

  interface Props {
    act: Decision['act'];
    submission: GridAct;
    /** Another workspace's, for a review file. */
    team?: Team;
    /** The effective date of the approved grid that it would replace. */
    after?: IsoDate | null;
    decide(signer: Credentials, decision: Decision, control: CallControl): Promise<Value | null>;
    onsigned: (value: Value) => unknown;
    onclose(): void;
  }
  const { act, submission, team, after, decide, onsigned, onclose }: Props = $props();
  const FAR_AHEAD_DAYS = 92;
  const work = new Work();
  let effective = $state<IsoDate | undefined>(today());
  let reference = $state('');
  let reason = $state('');
  const verb = $derived(act === 'approve' ? 'Approve' : 'Reject');
  const doubt = $derived.by(() => {
    if (!effective || act === 'reject') return null;
    if (after && effective < after)
      return `A grid is approved from ${longDate(after)} already, so this one would be superseded ${after > today() ? 'on that day' : 'at once'}.`;
    if (effective < today()) return 'That is in the past. The signature shows today’s true time beside it.';
    const days = toDay(effective) - toDay(today());
    return days > FAR_AHEAD_DAYS
      ? `That is ${days} days from now. An approval cannot be changed later.`
      : null;
  });
</script>

<SignDialog
  title="{verb} grid {submission.grid}"
  verb="Sign and {act}"
  {work}
  {team}
  {onsigned}
  {onclose}
  shows="decision"
  whyNot={(identity) => whyNotDecide(submission, identity, (team ?? people.team).secondSignature)}
  sign={(signer, control) =>
    decide(
      signer,
      act === 'approve' ? { act, effective: effective ?? '', reference } : { act, reason },
      control,
    )}
>
  {#if act === 'approve'}
    <DateField label="Effective from" error={work.errorAt('decision.effective')} bind:value={effective} />
    {#if doubt}<Notice tone="warning">{doubt}</Notice>{/if}
    <TextField
      label="The committee’s reference"
      placeholder="Such as the number of its minute"
      maxlength={200}
      bind:value={reference}
    />
  {:else}
    <TextField
      label="Reason"
      rows={3}
      maxlength={2000}
      error={work.errorAt('decision.reason')}
      bind:value={reason}
    />
  {/if}
</SignDialog>
