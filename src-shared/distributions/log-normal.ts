import { Unavailable } from '../errors';
import { checkParams } from './checks';
import type { Distribution, Family } from './distribution';
import { normal } from './normal';

export type LogNormalParams = { meanlog: number; sdlog: number };

/** ln X is normal, with mean `meanlog` and standard deviation `sdlog`. */
export const logNormal: Family<LogNormalParams> = {
  id: 'log-normal',
  label: 'Log-normal',
  parameters: ['meanlog', 'sdlog'],
  examples: [{ meanlog: 0.5, sdlog: 0.8 }],
  create(params: LogNormalParams): Distribution {
    checkParams(logNormal.label, params, { real: ['meanlog'], positive: ['sdlog'] });
    const ofLog = normal.create({ mean: params.meanlog, sd: params.sdlog });
    return {
      support: [0, Infinity],
      logPdf: (x) => (x > 0 ? ofLog.logPdf(Math.log(x)) - Math.log(x) : -Infinity),
      logCdf: (x) => (x > 0 ? ofLog.logCdf(Math.log(x)) : -Infinity),
      logSurvival: (x) => (x > 0 ? ofLog.logSurvival(Math.log(x)) : 0),
      quantile: (p) => Math.exp(ofLog.quantile(p)),
      upperQuantile: (p) => Math.exp(ofLog.upperQuantile(p)),
    };
  },
  fit(sample: Float64Array): LogNormalParams {
    if (sample.some((x) => x <= 0)) {
      throw new Unavailable('Not applicable: the sample has values that are not positive.');
    }
    const { mean, sd } = normal.fit(sample.map(Math.log));
    return { meanlog: mean, sdlog: sd };
  },
  standardErrors: ({ sdlog }, count) => ({
    meanlog: sdlog / Math.sqrt(count),
    sdlog: sdlog / Math.sqrt(2 * count),
  }),
};
