import type { Screen } from '../../app/screens';

export default {
  id: 'reports',
  title: 'Reports',
  group: 'The quarter',
  order: 6,
  icon: 'M5 2.5h6.5L15 6v11.5H5zM11.5 2.5V6H15M7.5 10h5M7.5 13.5h5',
  load: () => import('./Reports.svelte'),
} satisfies Screen;
