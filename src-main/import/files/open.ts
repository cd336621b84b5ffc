import { listed } from '#shared/document/format';
import { InputError } from '#shared/errors';
import { checkSize } from '#shared/file-size';
import type { FileContent } from '#shared/import/formats';
import { Ambiguity, choicesOf } from '../ambiguity';
import { quoted, sameText, uniqueNames } from '../cells/text';
import { checkLimit, checkRowsIn } from '../limits';
import type { Sheet } from '../sheet';
import { decodeText, startsWith } from './decode';
import { readDelimited } from './delimited';
import { readHtml } from './html';
import { readJson } from './json';
import { Unpacker } from './unzip';
import { readWorkbook } from './workbook';
import { guardedWorkbook } from './workbook-guard';
import { readXml } from './xml';

const ZIP = [0x50, 0x4b];
const GZIP = [0x1f, 0x8b];
const OLD_WORKBOOK = [0xd0, 0xcf, 0x11, 0xe0];
const DEEPEST_ARCHIVE = 3;
/** Folders, what macOS adds to an archive, and the documents that come with data. */
const NOT_DATA = /\/$|(^|\/)(__MACOSX\/|\.|readme|licen[cs]e)|\.(pdf|docx?|png|jpe?g|gif|md|xsd)$/i;

/** `plain` is for a table that is not one of rates, and so has fewer rows at most. */
interface Opening {
  unpacker: Unpacker;
  plain: boolean;
}

async function textSheets({ fileName, bytes }: FileContent, plain: boolean): Promise<Sheet[]> {
  const { text, encoding } = await decodeText(bytes);
  const head = text.slice(0, 4000).trimStart();
  const sheet = { name: fileName, fileName, lineWord: 'line' } as const;
  if (/^<[?!a-z]/i.test(head) && !/^<\w+>[,;\t]/.test(head)) {
    if (/<(\w+:)?Workbook\b/.test(head)) return readWorkbook(text, fileName);
    if (/<(!doctype html|html|table[\s>][^]*<tr)/i.test(head))
      return [{ ...sheet, ...readHtml(text), lineWord: 'row', format: 'Web page' }];
    return [{ ...sheet, ...readXml(text), format: 'XML', decimal: 'point' }];
  }
  const isJson = /^(\{\s*["}]|\[\s*[-\d"{[\]])/.test(head);
  if (plain) checkRowsIn(text, isJson);
  if (isJson) {
    return [{ ...sheet, ...readJson(text), lineWord: 'record', format: 'JSON', decimal: 'point' }];
  }
  const grid = readDelimited(text);
  return [{ ...sheet, ...grid, format: `Text (${encoding}), ${grid.format}` }];
}

async function sheetsOf(file: FileContent, opening: Opening, depth: number): Promise<Sheet[]> {
  const { unpacker, plain } = opening;
  const { fileName, bytes } = file;
  if (depth > DEEPEST_ARCHIVE) throw new InputError('It has archives inside archives. Unpack it first.');
  if (startsWith(bytes, OLD_WORKBOOK)) return readWorkbook(bytes, fileName);
  if (startsWith(bytes, GZIP)) {
    return sheetsOf(
      { fileName: fileName.replace(/\.gz$/i, ''), bytes: unpacker.gunzip(bytes) },
      opening,
      depth + 1,
    );
  }
  if (!startsWith(bytes, ZIP) || bytes[2] > 8) return textSheets(file, plain);

  const entries = await unpacker.unzip(bytes);
  const has = (pattern: RegExp): boolean => entries.some((entry) => pattern.test(entry.fileName));
  if (has(/^xl[/\\]workbook\.(xml|bin)$/i)) return readWorkbook(guardedWorkbook(entries), fileName);
  if (has(/^(content\.xml|\[Content_Types\]\.xml|Index\/Document\.iwa)$/)) {
    throw new InputError(
      'It is an office document, but not an Excel workbook. Save its table as XLSX or CSV.',
    );
  }
  const sheets: Sheet[] = [];
  for (const entry of entries.filter((each) => !NOT_DATA.test(each.fileName))) {
    sheets.push(...(await sheetsOf(entry, opening, depth + 1)));
    checkLimit('files or sheets', sheets.length);
  }
  return sheets;
}

/** Every grid in a file that has cells. The kind of file is told from its content, never from its name. */
export async function openSheets(file: FileContent, { plain = false } = {}): Promise<Sheet[]> {
  checkSize('It', file.bytes.length);
  const sheets = (await sheetsOf(file, { unpacker: new Unpacker(), plain }, 0)).filter(
    ({ rows }) => rows.length > 0,
  );
  if (sheets.length === 0) throw new InputError('It is empty: there is no table in it.');
  const names = uniqueNames(sheets.map(({ name }) => name));
  return sheets.map((sheet, at) => ({
    decimal: file.usualDecimal,
    ...sheet,
    name: names[at],
    qualified: sheets.length > 1,
  }));
}

/** The sheet that the user named, or else those that Excel shows. */
export function chosenSheets(sheets: Sheet[], name?: string): Sheet[] {
  if (name === undefined)
    return sheets.some(({ hidden }) => !hidden) ? sheets.filter(({ hidden }) => !hidden) : sheets;
  const found =
    sheets.find((sheet) => sheet.name === name) ?? sheets.find((sheet) => sameText(sheet.name, name));
  if (found) return [found];
  const names = sheets.map((sheet) => sheet.name);
  const message = `It has no sheet ${quoted(name)} with cells in it. It has ${listed(names.slice(0, 20).map(quoted))}.`;
  throw new Ambiguity('sheet', message, choicesOf(names));
}
