import type { PaperOptions } from '#shared/report/quarter/paper-facts';
import { remembered } from './remembered.svelte';

/** How the team prints its papers, from one quarter to the next. */
export const paperChoices = remembered<Omit<PaperOptions, 'commentary'>>('paper:choices', {
  organisation: '',
  annexes: false,
  paper: 'A4',
});
