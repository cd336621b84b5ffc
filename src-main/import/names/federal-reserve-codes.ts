import type { Pair } from '#shared/rates/pair';

/** The H.10 release's two-letter country codes, which FRED's series ids reuse. */
const CURRENCY_OF_COUNTRY: Record<string, string> = {
  AL: 'AUD', AU: 'ATS', BE: 'BEF', BZ: 'BRL', CA: 'CAD', CH: 'CNY', DN: 'DKK', EC: 'XEU', EU: 'EUR', FN: 'FIM',
  FR: 'FRF', GE: 'DEM', GR: 'GRD', HK: 'HKD', IN: 'INR', IR: 'IEP', IT: 'ITL', JA: 'JPY', JP: 'JPY', KO: 'KRW',
  MA: 'MYR', MX: 'MXN', NE: 'NLG', NO: 'NOK', NZ: 'NZD', PO: 'PTE', SD: 'SEK', SF: 'ZAR', SI: 'SGD', SL: 'LKR',
  SP: 'ESP', SZ: 'CHF', TA: 'TWD', TH: 'THB', UK: 'GBP', US: 'USD', VE: 'VES', VZ: 'VES',
}; // prettier-ignore

/** `JPUS` is yen per dollar and `USEU` is dollars per euro: the base comes second. */
export function federalReservePair(code: string): Pair | null {
  const currency = CURRENCY_OF_COUNTRY[code.slice(0, 2)];
  const base = CURRENCY_OF_COUNTRY[code.slice(2)];
  return base && currency && (base === 'USD') !== (currency === 'USD') ? { base, currency } : null;
}
