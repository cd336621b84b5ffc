import { SvelteSet } from 'svelte/reactivity';

export interface Refusal {
  label: string;
  reason: string;
  inDialog: boolean;
  /** Puts back the value from before the entry. */
  restore(): void;
}

/** The fields whose text cannot be read. While there is one, nothing may act on the value behind it. */
export const refusals = new SvelteSet<Refusal>();

/** A dialog's own refusals stop that dialog alone. */
export function screenRefusal(): Refusal | undefined {
  return [...refusals].find(({ inDialog }) => !inDialog);
}
