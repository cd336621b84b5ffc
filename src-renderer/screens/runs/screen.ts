import type { Screen } from '../../app/screens';

export default {
  id: 'runs',
  title: 'Runs',
  group: 'Records',
  order: 100,
  icon: 'M10 3a7 7 0 1 1-6.6 4.7M3 3.5v4.3h4.3M10 6.5V10l2.5 1.8',
  load: () => import('./Runs.svelte'),
} satisfies Screen;
