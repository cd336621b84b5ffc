import type { Screen } from '../../app/screens';

export default {
  id: 'grid',
  title: 'Grid',
  group: 'The quarter',
  order: 3,
  icon: 'M3 3.5h14v13H3zM3 8h14M3 12.3h14M8 3.5v13M12.5 3.5v13',
  load: () => import('./GridScreen.svelte'),
} satisfies Screen;
