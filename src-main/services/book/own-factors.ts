import type { ReservesOptions } from '#shared/analyses/reserves/options';
import type { ReservesResult } from '#shared/analyses/reserves/result';
import type { Run } from '#shared/analyses/run';
import { asDeal, type BookDeal } from '#shared/deals/deal';
import type { Transaction } from '#shared/deals/transaction';
import { asSentence, listed } from '#shared/document/format';
import { SIDES, type RateData } from '#shared/rates/series';
import { sourceName } from '#shared/report/provenance';
import type { Computing } from '../grids/build';
import { computeRun } from '../runs';

/** The rates and settings that transactions find their factors with. */
export interface OwnSource {
  /** The rates, and any panel of peers. */
  data: RateData[];
  options: object;
}

function sourceText({ result: { fx }, options, sources }: Run<ReservesOptions, ReservesResult>): string {
  if (fx.currency === fx.base) return 'it is in the base, and needs none.';
  const modelled = SIDES.filter((side) => !fx.overridden.includes(`${side}Factor`));
  const methods = [...new Set(modelled.flatMap((side) => fx.model[side].method ?? []))];
  const settings = options.stressRun ? `, as in stress run ${options.stressRun}` : '';
  const parts = [
    ...(methods.length > 0 ? [`${listed(methods)} on ${sourceName(sources[0])}${settings}`] : []),
    ...(fx.overridden.length > 0 ? [`an override (${options.transaction.fxOverride?.reason})`] : []),
  ];
  return asSentence(parts.join(', and ') || 'none could be had');
}

/** A transaction as a deal of one currency, with the very spot and factors that its own screen shows. */
export async function withOwnFactors(
  services: Computing,
  transaction: Transaction,
  { data, options }: OwnSource,
): Promise<BookDeal> {
  const order = { kind: 'reserves', options: { ...options, transaction }, data };
  const run = await computeRun<ReservesOptions, ReservesResult>(services.pool, order, {
    signal: services.signal,
  });
  const { fx, agencies } = run.result;
  const highest = agencies.reduce((a, b) => ((b.total ?? -1) > (a.total ?? -1) ? b : a));
  const deal = asDeal(transaction, fx.base) as BookDeal;
  const reason = SIDES.map((side) => (fx[`${side}Factor`] === null ? fx.model[side].reason : null)).find(
    Boolean,
  );
  const under = transaction.methodology
    ? ''
    : ` It names no methodology, so the most demanding is taken: ${highest.name}.`;
  return {
    ...deal,
    methodology: transaction.methodology ?? highest.agency,
    balances: deal.balances.map((balance) => ({ ...balance, spot: fx.spot ?? undefined })),
    ownFactors: {
      source: sourceText(run) + under,
      depreciation: fx.depreciationFactor,
      appreciation: fx.appreciationFactor,
      ...(reason && { reason }),
    },
  };
}
