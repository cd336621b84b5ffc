import type { Screen } from '../../app/screens';

export default {
  id: 'book',
  title: 'Book',
  group: 'The quarter',
  order: 4,
  icon: 'M10 5.5C8.5 4.2 6 3.8 3 4v11c3-.2 5.5.2 7 1.5 1.5-1.3 4-1.7 7-1.5V4c-3-.2-5.5.2-7 1.5zM10 5.5v11',
  load: () => import('./BookScreen.svelte'),
  shows: 'book',
} satisfies Screen;
