import type { Screen } from '../../app/screens';

export default {
  id: 'plans',
  title: 'Plans',
  group: 'Other tools',
  order: 70,
  icon: 'M3 3.5v13h14.5M6 11.5l11-7M6 11.5l11-2.5M6 11.5l11 2',
  load: () => import('./Plans.svelte'),
  shows: 'plan',
} satisfies Screen;
