import type { Screen } from '../../app/screens';

const screen: Screen = {
  id: 'data',
  title: 'Data',
  group: 'The quarter',
  order: 2,
  icon: 'M4 5c0-1.2 2.7-2 6-2s6 .8 6 2-2.7 2-6 2-6-.8-6-2v10c0 1.2 2.7 2 6 2s6-.8 6-2V5M4 10c0 1.2 2.7 2 6 2s6-.8 6-2',
  load: () => import('./DataScreen.svelte'),
};

export default screen;
