import { calendarOf, longDate, toDay, type IsoDate } from '../dates';
import { counted } from '../document/format';
import { gridName, type GridRecord } from './record';

export interface QuarterState {
  /** The workspace has no rates but the bundled ones. */
  onSample: boolean;
  lastQuote: IsoDate;
  /** The newest grid that was built from the policy. */
  latest?: Pick<GridRecord, 'id' | 'name' | 'status' | 'cutOff' | 'grid'>;
  outdatedBy: readonly ('rates' | 'policy')[];
  openReds: number;
  /** The latest grid has been published since its approval. */
  isPublished?: boolean;
}

export interface NextStep {
  act: 'import' | 'respond' | 'build' | 'checks' | 'approval' | 'publish';
  label: string;
  text: string;
}

/** A quarter's last quote can come a long weekend before its end. */
const DAYS_BEFORE_THE_END = 4;

function quartersEndedBy(date: IsoDate): number {
  const { year, month } = calendarOf(toDay(date) + DAYS_BEFORE_THE_END);
  return 4 * year + Math.floor((month - 1) / 3);
}

/** The one thing that the quarter's work waits for. Rates that come in between quarters feed the monitor, and call for no draft. */
export function nextStep({
  onSample,
  lastQuote,
  latest,
  outdatedBy,
  openReds,
  isPublished,
}: QuarterState): NextStep {
  if (openReds > 0)
    return {
      act: 'respond',
      label: 'Respond to the red',
      text: `${counted(openReds, 'breach', 'breaches')} of an approved factor ${openReds === 1 ? 'awaits' : 'await'} a response.`,
    };
  if (onSample && (latest?.status ?? 'draft') === 'draft') {
    return {
      act: 'import',
      label: 'Import your rates',
      text: 'All of this is drawn from the bundled sample. Your own rates take its place, and never leave this laptop.',
    };
  }
  const build = (text: string): NextStep => ({ act: 'build', label: 'Build the draft', text });
  if (!latest?.cutOff) return build(`The rates run to ${longDate(lastQuote)}, and there is no grid yet.`);
  const name = gridName(latest);
  if (latest.status === 'submitted')
    return {
      act: 'approval',
      label: 'Go to its approval',
      text: `${name} is submitted, and awaits the approver.`,
    };
  if (outdatedBy.includes('policy'))
    return build(`The policy has changed since grid ${latest.id} was built.`);
  const isDue = quartersEndedBy(lastQuote) > quartersEndedBy(latest.cutOff);
  if (isDue || (outdatedBy.includes('rates') && latest.status !== 'approved'))
    return build(
      `The rates have changed since grid ${latest.id} was built, and run to ${longDate(lastQuote)}.`,
    );
  if (latest.status === 'rejected')
    return {
      act: 'approval',
      label: 'See why',
      text: `${name} was rejected. A change to the policy or the rates makes a new draft.`,
    };
  if (isPublished)
    return {
      act: 'import',
      label: 'Import new rates',
      text: `${name} is approved and published. New rates feed the monitor, and a quarter’s end calls for the next draft.`,
    };
  if (latest.status !== 'draft')
    return {
      act: 'publish',
      label: 'Publish the grid…',
      text: `${name} is approved. Publish it for the spreadsheets that read it.`,
    };
  const blocking = latest.grid.checks.filter((check) => check.blocking).length;
  if (blocking > 0)
    return {
      act: 'checks',
      label: 'Go to its checks',
      text: `${name} is a draft, with ${counted(blocking, 'blocking check')} to mend or waive.`,
    };
  return { act: 'approval', label: 'Review and submit', text: `${name} is a draft, and no check blocks it.` };
}
