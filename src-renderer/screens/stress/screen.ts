import type { Screen } from '../../app/screens';

export default {
  id: 'stress',
  title: 'Stress factors',
  group: 'Analysis',
  order: 10,
  icon: 'M3 3v14h14M6 6c2 4.5 5 6.5 11 7.5',
  load: () => import('./StressScreen.svelte'),
  shows: 'stress',
} satisfies Screen;
