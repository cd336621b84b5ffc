import type { Screen } from '../../app/screens';

export default {
  id: 'portfolios',
  title: 'Portfolios',
  group: 'Other tools',
  order: 50,
  icon: 'M9 4a6.5 6.5 0 1 0 7 7H9zM12 2v6h6a6 6 0 0 0-6-6z',
  load: () => import('./Portfolios.svelte'),
  shows: 'portfolio',
} satisfies Screen;
