import type { Screen } from '../../app/screens';

export default {
  id: 'transactions',
  title: 'Transactions',
  group: 'Other tools',
  order: 40,
  icon: 'M5 2.5h10v15l-2.5-1.5-2.5 1.5-2.5-1.5L5 17.5zM8 6.5h4M8 9.5h4M8 12.5h2',
  load: () => import('./Transactions.svelte'),
  shows: 'reserves',
} satisfies Screen;
