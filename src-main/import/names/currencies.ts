// Listed here because the locale data differs between Node and Electron, and a file must read alike in both.
const CURRENT = `AED AFN ALL AMD AOA ARS AUD AWG AZN BAM BBD BDT BHD BIF BMD BND BOB BRL BSD BTN BWP BYN BZD CAD CDF CHF
  CLF CLP CNY COP CRC CUP CVE CZK DJF DKK DOP DZD EGP ERN ETB EUR FJD FKP GBP GEL GHS GIP GMD GNF GTQ GYD HKD HNL HTG HUF
  IDR ILS INR IQD IRR ISK JMD JOD JPY KES KGS KHR KMF KPW KRW KWD KYD KZT LAK LBP LKR LRD LSL LYD MAD MDL MGA MKD MMK MNT
  MOP MRU MUR MVR MWK MXN MYR MZN NAD NGN NIO NOK NPR NZD OMR PAB PEN PGK PHP PKR PLN PYG QAR RON RSD RUB RWF SAR SBD SCR
  SDG SEK SGD SHP SLE SOS SRD SSP STN SVC SYP SZL THB TJS TMT TND TOP TRY TTD TWD TZS UAH UGX USD UYU UZS VED VES VND VUV
  WST XAF XCD XCG XDR XOF XPF YER ZAR ZMW ZWG`;
const WITHDRAWN = `ANG ATS AZM BEF BGL BGN BYR CSD CUC CYP DEM EEK ESP FIM FRF GHC GRD HRK IEP ITL LTL LUF LVL MRO MTL MZM
  NLG PLZ PTE ROL RUR SIT SKK SLL STD TMM TRL VEB VEF XEU ZMK ZWD ZWL`;
const MARKET = 'CNH XAG XAU XPD XPT BTC ETH';

/** A pattern for any known code, in capitals. */
export const CODE = `(?:${`${CURRENT} ${WITHDRAWN} ${MARKET}`.split(/\s+/).join('|')})`;

const WHOLE_CODE = new RegExp(`^${CODE}$`);

export function isCurrency(code: string): boolean {
  return WHOLE_CODE.test(code);
}

/** English names and signs. Those that several countries share, such as a plain dollar or peso, are left out. */
const NAMES: Record<string, string> = {
  USD: 'U\\.?S\\.? ?(?:DOLLARS?|\\$)|UNITED STATES DOLLARS?',
  EUR: 'EUROS?|€',
  GBP: '(?:(?:BRITISH|U\\.?K\\.?|UNITED KINGDOM) )?(?:POUNDS? )?STERLING|(?:BRITISH|U\\.?K\\.?|UNITED KINGDOM) POUNDS?|£',
  JPY: '(?:JAPANESE )?YEN',
  CHF: 'SWISS FRANCS?',
  AUD: 'AUSTRALIAN DOLLARS?|A\\$',
  CAD: 'CANADIAN DOLLARS?|C\\$',
  NZD: 'NEW ZEALAND DOLLARS?|NZ\\$',
  HKD: 'HONG KONG DOLLARS?|HK\\$',
  SGD: 'SINGAPORE DOLLARS?',
  TWD: '(?:NEW )?TAIWAN DOLLARS?',
  SEK: 'SWEDISH KRON(?:A|OR)',
  NOK: 'NORWEGIAN KRONER?',
  DKK: 'DANISH KRONER?',
  ISK: 'ICELAND(?:IC)? KRON(?:A|UR)',
  CZK: 'CZECH KORUNA',
  PLN: '(?:POLISH )?ZLOTY',
  HUF: '(?:HUNGARIAN )?FORINT',
  RON: 'ROMANIAN LEU',
  BGN: 'BULGARIAN LEV',
  RUB: 'RUSSIAN RO?UBLES?',
  TRY: 'TURKISH LIRA',
  ZAR: '(?:SOUTH AFRICAN )?RAND',
  BRL: 'BRAZILIAN REA(?:L|LS|IS)',
  MXN: 'MEXICAN PESOS?',
  CLP: 'CHILEAN PESOS?',
  COP: 'COLOMBIAN PESOS?',
  ARS: 'ARGENTINE PESOS?',
  PHP: 'PHILIPPINE PESOS?',
  CNY: '(?:CHINESE )?(?:YUAN RENMINBI|YUAN|RENMINBI)',
  INR: 'INDIAN RUPEES?',
  IDR: '(?:INDONESIAN )?RUPIAH',
  KRW: '(?:SOUTH )?KOREAN WON',
  MYR: '(?:MALAYSIAN )?RINGGIT',
  THB: '(?:THAI )?BAHT',
  ILS: 'ISRAELI (?:NEW )?SHEKELS?',
  SAR: 'SAUDI (?:ARABIAN )?RIYALS?',
  XDR: 'SDR|SPECIAL DRAWING RIGHTS?',
};

const ANY_NAME = new RegExp(
  `(?<![A-Z])(?:${Object.values(NAMES)
    .map((name) => `(${name})`)
    .join('|')})(?![A-Z])`,
  'g',
);

/** Replaces names by codes, in a text in capitals. */
export function withCodes(text: string): string {
  const codes = Object.keys(NAMES);
  return text
    .replace(ANY_NAME, (_, ...groups: unknown[]) => ` ${codes[groups.findIndex(Boolean)]} `)
    .replace(/\s+/g, ' ')
    .trim();
}
