import { paperOptions } from '../report/quarter/paper-facts';
import { answers, byId } from './endpoint';

export const paperApi = {
  'grids.paper': answers<string | null>()(byId.extend({ options: paperOptions })),
};
