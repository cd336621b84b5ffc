import type { Screen } from '../../app/screens';

export default {
  id: 'workbench',
  title: 'Workbench',
  group: 'Analysis',
  order: 20,
  icon: 'M2.5 16.5h15M2.5 14.5c4.5 0 4.5-11 7.5-11s3 11 7.5 11M6 11v5.5',
  load: () => import('./Workbench.svelte'),
  shows: 'diagnostics',
} satisfies Screen;
