import type { Screen } from '../../app/screens';

export default {
  id: 'monitor',
  title: 'Monitor',
  group: 'The quarter',
  order: 5,
  icon: 'M2.5 10.5h3l2-6 4 11 2-5h4',
  load: () => import('./MonitorScreen.svelte'),
} satisfies Screen;
