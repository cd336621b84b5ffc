import type { Outcome } from '../errors';

export const PEER_GROUPS = ['advanced', 'emerging', 'frontier'] as const;
export type PeerGroup = (typeof PEER_GROUPS)[number];

/** Where the team departs from the default groups. `none` takes a currency out of every pool. */
export type GroupEdits = Readonly<Record<string, PeerGroup | 'none'>>;

/** Whose factors a currency in no group is given. */
export const FALLBACK_GROUP: PeerGroup = 'emerging';

/** Model-labelled, and with hindsight. */
const DEFAULT_MEMBERS: Record<PeerGroup, string> = {
  advanced: `
    AUD CAD CHF CZK DKK EUR GBP HKD ILS ISK JPY KRW NOK NZD SEK SGD TWD USD`,
  emerging: `
    AED BGN BHD BND BRL BWP CLP CNY COP EGP HUF IDR INR KWD KZT MAD MUR MXN MYR OMR PEN PHP PLN QAR RON
    RUB SAR THB TRY ZAR`,
  frontier: `
    AFN ALL AMD ANG AOA ARS AWG AZN BAM BBD BDT BIF BMD BOB BSD BTN BZD CDF CRC CVE DJF DOP DZD ERN ETB
    FJD GEL GHS GIP GMD GNF GTQ GYD HNL IQD IRR JMD JOD KES KGS KHR KMF KYD LAK LBP LKR LRD LYD MDL MGA
    MKD MMK MNT MOP MRU MVR MWK MZN NGN NIO NPR PGK PKR PYG RSD RWF SBD SCR SDG SLE SOS SRD SSP STN SYP
    SZL TJS TMT TND TOP TTD TZS UAH UGX UZS VND VUV WST XAF XCD XOF XPF YER ZMW`,
};

export const DEFAULT_GROUPS: Readonly<Record<string, PeerGroup>> = Object.fromEntries(
  PEER_GROUPS.flatMap((group) =>
    DEFAULT_MEMBERS[group]
      .trim()
      .split(/\s+/)
      .map((code) => [code, group]),
  ),
);

/** Null for a currency that is in no pool. */
export function groupOf(currency: string, edits: GroupEdits = {}): PeerGroup | null {
  const group = edits[currency] ?? DEFAULT_GROUPS[currency] ?? 'none';
  return group === 'none' ? null : group;
}

export function membersOf(group: PeerGroup, edits: GroupEdits = {}): string[] {
  return Object.keys({ ...DEFAULT_GROUPS, ...edits })
    .filter((code) => groupOf(code, edits) === group)
    .sort();
}

/** Reads `NGN=emerging, ISK=none`. */
export function readGroupEdits(text: string): Outcome<GroupEdits> {
  const edits: Record<string, GroupEdits[string]> = {};
  for (const part of text.split(',')) {
    const [, code, name] = /^\s*([a-z]{3})\s*=\s*(\w+)\s*$/i.exec(part) ?? [];
    const group = [...PEER_GROUPS, 'none' as const].find((each) => each === name?.toLowerCase());
    if (!group)
      return { ok: false, reason: 'Give each as NGN=emerging, with advanced, emerging, frontier or none.' };
    edits[code.toUpperCase()] = group;
  }
  return { ok: true, value: edits };
}

export function writeGroupEdits(edits: GroupEdits): string {
  return (
    Object.entries(edits)
      .map(([code, group]) => `${code}=${group}`)
      .join(', ') || 'None'
  );
}
