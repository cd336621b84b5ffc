import type { Screen } from '../../app/screens';

export default {
  id: 'backtest',
  title: 'Backtest',
  group: 'Analysis',
  order: 30,
  icon: 'M2.5 8l3-3.5 3 4.5 2.5 7.5 2.5-9.5 4-2.5M2.5 13h3M14.5 13h3',
  load: () => import('./BacktestScreen.svelte'),
  shows: 'backtest',
} satisfies Screen;
