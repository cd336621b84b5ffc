const DOLLAR = ' ?(?:DOLLARS?|\\$)';

/** English names and signs, the IMF's among them. Those that several countries share, such as a plain peso, are left out. */
const NAMES: Record<string, string> = {
  USD: `U\\.?S\\.?${DOLLAR}|UNITED STATES DOLLARS?`,
  EUR: 'EUROS?|€',
  GBP: '(?:(?:BRITISH|U\\.?K\\.?|UNITED KINGDOM) )?(?:POUNDS? )?STERLING|(?:BRITISH|U\\.?K\\.?|UNITED KINGDOM) (?:POUNDS?|£)|£',
  JPY: '(?:JAPANESE )?YEN', CHF: '(?:SWISS|SWITZERLAND -) FRANCS?',
  AUD: `AUSTRALIAN${DOLLAR}|A\\$`, CAD: `CANADIAN${DOLLAR}|C\\$`, NZD: `NEW ZEALAND${DOLLAR}|NZ\\$`,
  HKD: `HONG KONG${DOLLAR}|HK\\$`, SGD: `SINGAPORE${DOLLAR}|S\\$`, TWD: `(?:NEW )?TAIWAN(?: NEW)?${DOLLAR}`,
  BND: `BRUNEI${DOLLAR}`, TTD: `TRINIDAD(?:IAN| (?:AND|&) TOBAGO)${DOLLAR}`,
  SEK: '(?:SWEDISH|SWEDEN -) KRON(?:A|OR)', NOK: 'NORWEGIAN KRONER?', DKK: 'DANISH KRONER?', ISK: 'ICELAND(?:IC)? KRON(?:A|UR)',
  CZK: 'CZECH KORUNA', PLN: '(?:POLISH )?ZLOTY', HUF: '(?:HUNGARIAN )?FORINT', RON: '(?:NEW )?ROMANIAN (?:NEW )?LEU',
  BGN: 'BULGARIAN LEV', RUB: 'RUSSIAN RO?UBLES?', TRY: '(?:NEW )?TURKISH LIRA', UAH: '(?:UKRAIN(?:E|IAN) )?HRYVNIA',
  KZT: '(?:KAZAKH(?:STANI?)? )?TENGE',
  ZAR: '(?:SOUTH AFRICAN? )?RAND', BWP: '(?:BOTSWANA )?PULA', MUR: 'MAURITI(?:AN|US) RUPEES?', NGN: '(?:NIGERIAN )?NAIRA',
  KES: 'KENYAN? SHILLINGS?', EGP: 'EGYPTIAN POUNDS?', MAD: 'MOROCCAN DIRHAMS?',
  DZD: 'ALGERIAN DINARS?', TND: 'TUNISIAN DINARS?', LYD: 'LIBYAN DINARS?',
  BRL: '(?:BRAZILIAN|BRAZIL -) REA(?:L|LS|IS)', MXN: 'MEXICAN PESOS?', CLP: 'CHILEAN PESOS?', COP: 'COLOMBIAN PESOS?',
  ARS: 'ARGENTINE PESOS?', UYU: 'URUGUAYAN PESOS?|PESO URUGUAYO', PEN: 'PERUVIAN (?:NUEVO )?SOL|NUEVO SOL',
  VEF: '(?:VENEZUELAN )?BOL[IÍ]VAR FUERTE', VES: '(?:VENEZUELAN )?BOL[IÍ]VAR SOBERANO',
  CNY: '(?:CHINESE )?(?:YUAN RENMINBI|YUAN|RENMINBI)', KRW: '(?:SOUTH )?KOREA(?:N| -) WON', PHP: 'PHILIPPINE PESOS?',
  INR: 'INDIAN RUPEES?', PKR: 'PAKISTANI? RUPEES?', LKR: 'SRI LANKAN? RUPEES?', NPR: 'NEPALESE RUPEES?',
  IDR: '(?:INDONESIAN )?RUPIAH', MYR: '(?:MALAYSIAN )?RINGGIT', THB: '(?:THAI )?BAHT', VND: 'VIETNAM(?:ESE)? DONG',
  ILS: 'ISRAELI (?:NEW )?SHE[KQ]ELS?', SAR: 'SAUDI (?:ARABIAN? )?RIYALS?', QAR: 'QATARI? RIY?ALS?', IRR: 'IRANIAN RIALS?',
  OMR: 'OMANI RIALS?|RIAL OMANI', AED: 'U\\.?A\\.?E\\.? DIRHAMS?', KWD: 'KUWAITI DINARS?', BHD: 'BAHRAINI? DINARS?',
  JOD: 'JORDANIAN DINARS?',
  DEM: 'DEUTSCHE MARK|GERMAN MARK', FRF: 'FRENCH FRANCS?', ITL: 'ITALIAN LIR[AE]', ESP: 'SPANISH PESETAS?',
  NLG: '(?:NETHERLANDS|NETH\\.|DUTCH) GUILDERS?', BEF: 'BELGIAN FRANCS?', LUF: 'LUXEMBOURG FRANCS?', ATS: 'AUSTRIAN SCHILLINGS?',
  FIM: 'FINNISH MARKKA', IEP: 'IRISH (?:POUNDS?|PUNT)', PTE: 'PORTUGUESE ESCUDOS?', GRD: 'GREEK DRACHMAS?',
  CYP: 'CYPRUS POUNDS?', MTL: 'MALTESE LIRA', SIT: 'SLOVENIAN TOLAR', SKK: 'SLOVAK KORUNA',
  XDR: 'SDRS?|SPECIAL DRAWING RIGHTS?',
}; // prettier-ignore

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
