import type { Screen } from '../../app/screens';

export default {
  id: 'tail',
  title: 'Tail lab',
  group: 'Other tools',
  order: 60,
  icon: 'M2.5 16.5h15M2.5 13c1.5 0 1.5-9.5 3.5-9.5S8.5 13 17.5 14.5M12 10v6.5',
  load: () => import('./TailLab.svelte'),
  shows: 'tail',
} satisfies Screen;
