import { computeHere, type Task } from '../../compute';
import type { Side } from '../../rates/series';
import { studyCurrency, type CurrencyStudy } from '../../factors/currency';
import { adoptedMethods, stressOptions } from '../../factors/options';
import type { Subject } from '../../factors/scope';
import type { FxSettings } from './options';

interface SideRequest {
  subject: Subject;
  settings: FxSettings;
  side: Side;
  horizon: number;
  confidence: number;
}

export type SideFactors = Pick<CurrencyStudy, 'adopted' | 'ratings' | 'warnings'>;

/** What a stress run with these settings adopts for one side. Cached, since editing a ratio leaves it as it was. */
export const sideFactorsTask: Task<SideRequest, SideFactors> = {
  name: 'reserves-side-factors',
  cached: true,
  async run({ subject, settings, side, horizon, confidence }: SideRequest): Promise<SideFactors> {
    const options = stressOptions.parse({ ...settings, side, confidence, horizons: [horizon] });
    const methods = adoptedMethods(options, subject.series.currency);
    const study = await studyCurrency(subject, { ...options, methods }, computeHere, () => undefined);
    return { adopted: study.adopted, ratings: study.ratings, warnings: study.warnings };
  },
};
