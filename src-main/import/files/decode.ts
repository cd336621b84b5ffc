import { InputError } from '#shared/errors';

const SAMPLED_BYTES = 65_536;

const MARKS: [string, number[]][] = [
  ['UTF-32LE', [0xff, 0xfe, 0, 0]],
  ['UTF-32BE', [0, 0, 0xfe, 0xff]],
  ['UTF-16LE', [0xff, 0xfe]],
  ['UTF-16BE', [0xfe, 0xff]],
];

export function startsWith(bytes: Uint8Array, start: readonly number[]): boolean {
  return start.every((byte, at) => bytes[at] === byte);
}

/** By its byte-order mark, or by the zero that comes with each digit. */
function wideEncoding(bytes: Uint8Array): string | undefined {
  const marked = MARKS.find(([, mark]) => startsWith(bytes, mark));
  if (marked) return marked[0];
  const head = bytes.subarray(0, 2000);
  const [even, odd] = [0, 1].map((side) => head.filter((byte, at) => byte === 0 && at % 2 === side).length);
  if (Math.max(even, odd) < head.length / 4 || Math.min(even, odd) > head.length / 20) return undefined;
  return odd > even ? 'UTF-16LE' : 'UTF-16BE';
}

async function legacyEncoding(bytes: Buffer): Promise<string> {
  const head = bytes.subarray(0, SAMPLED_BYTES);
  const declared = /^<\?xml[^>]{0,100}encoding=["']([\w-]+)/.exec(head.toString('latin1', 0, 200))?.[1];
  if (declared && !/^utf/i.test(declared)) return declared;
  // Western text has accents one at a time. A few of them among digits would only mislead the detector.
  if (!/[\x80-\xff]{3}/.test(head.toString('latin1'))) return 'windows-1252';
  const { default: chardet } = await import('chardet');
  return chardet.analyse(head).find(({ name }) => !/^(UTF|ISO-8859-1$)/.test(name))?.name ?? 'windows-1252';
}

async function decodeBytes(bytes: Uint8Array): Promise<{ text: string; encoding: string }> {
  const wide = wideEncoding(bytes);
  if (!wide) {
    try {
      return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes), encoding: 'UTF-8' };
    } catch {
      // Not UTF-8, so a code page.
    }
  }
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const { default: iconv } = await import('iconv-lite');
  const guess: string = wide ?? (await legacyEncoding(buffer));
  const encoding = iconv.encodingExists(guess) ? guess : 'windows-1252';
  return { text: iconv.decode(buffer, encoding), encoding };
}

/** A byte-order mark and strict UTF-8 come before any guess. */
export async function decodeText(bytes: Uint8Array): Promise<{ text: string; encoding: string }> {
  const decoded = await decodeBytes(bytes);
  const head = decoded.text.slice(0, 4000);
  if (head.startsWith('%PDF'))
    throw new InputError('It is a PDF. Copy its table into a spreadsheet, or get the data as CSV.');
  if ((head.match(/[^\P{Cc}\s]/gu)?.length ?? 0) > Math.max(2, head.length / 50)) {
    throw new InputError('It is not text, a workbook or a zip archive, so it cannot be read as a table.');
  }
  return decoded;
}
