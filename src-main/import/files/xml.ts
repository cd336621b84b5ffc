import { SaxesParser } from 'saxes';
import { InputError } from '#shared/errors';
import { cleanText } from '../cells/text';
import { checkLimit, occurrences } from '../limits';
import type { Sheet } from '../sheet';
import { tabulate, type Branch } from './records';

/** SDMX's generic format wraps the fields of a series in these. */
const WRAPPERS = new Set(['SeriesKey', 'ObsKey', 'Attributes']);

interface OpenElement extends Branch {
  name: string;
  text: string;
  attributeCount: number;
}

function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

/** Makes the element a field of its parent where it holds one value, and a child otherwise. */
function attach({ name, text, fields, children, line, attributeCount }: OpenElement, parent: Branch): void {
  const value = cleanText(text);
  const attribute = (wanted: string): string | undefined =>
    fields.find(([key]) => key === wanted)?.[1].toString();
  const named = attribute('id') ?? attribute('concept');
  const lone = children.length === 0 && fields.length === attributeCount;
  if (WRAPPERS.has(name)) for (const field of fields) parent.fields.push(field);
  else if (lone && attributeCount === 0) parent.fields.push([name, value]);
  else if (lone && attribute('value') !== undefined && attributeCount === (named ? 2 : 1)) {
    parent.fields.push([named ?? name, String(attribute('value'))]);
  } else parent.children.push({ fields: value ? [...fields, [name, value]] : fields, children, line });
}

/** Any XML whose records are elements: the ECB's cubes, SDMX, and the like. No entity is ever expanded. */
export function readXml(text: string): Pick<Sheet, 'rows' | 'lines' | 'titles'> {
  checkLimit('lines', occurrences(text, '<'));
  const root: OpenElement = { name: '', text: '', fields: [], children: [], attributeCount: 0 };
  const open = [root];
  const namespaces = new Set<string>();
  const parser = new SaxesParser();
  const addText = (more: string): void => void (open[open.length - 1].text += more.trim());

  parser.on('error', (error) => {
    throw new InputError(
      `It is not well-formed XML, at line ${parser.line}: ${error.message.replace(/^[\d:]+ /, '')}`,
    );
  });
  parser.on('opentag', ({ name, attributes }) => {
    const fields: Branch['fields'] = [];
    for (const [key, value] of Object.entries(attributes)) {
      if (!/^(xmlns|xsi:|xml:)/.test(key)) fields.push([localName(key), cleanText(value)]);
      else if (namespaces.size < 20) namespaces.add(value);
    }
    open.push({
      name: localName(name),
      text: '',
      fields,
      children: [],
      line: parser.line,
      attributeCount: fields.length,
    });
    checkLimit('levels of nesting', open.length);
  });
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('closetag', () => attach(open.pop() as OpenElement, open[open.length - 1]));
  parser.write(text.trimStart()).close();

  const grid = tabulate(root);
  return { ...grid, titles: [...namespaces, ...(grid.titles ?? [])] };
}
