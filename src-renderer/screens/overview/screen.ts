import type { Screen } from '../../app/screens';

export default {
  id: 'overview',
  title: 'Overview',
  group: 'The quarter',
  order: 1,
  icon: 'M3 3h6v6H3zM11 3h6v6h-6zM3 11h6v6H3zM11 11h6v6h-6z',
  load: () => import('./OverviewScreen.svelte'),
} satisfies Screen;
