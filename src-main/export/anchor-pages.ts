/**
 * The page of each anchor that a PDF from Chromium links to, since Chromium does not tell a script where
 * pages break. It reads the page tree and the named destinations, which Chromium writes uncompressed.
 */
export function anchorPages(pdf: Uint8Array): Record<string, number> {
  const text = Buffer.from(pdf.buffer, pdf.byteOffset, pdf.byteLength).toString('latin1');
  const object = (id: string | undefined): string => {
    const start = text.indexOf(`\n${id} 0 obj`);
    return start < 0 ? '' : text.slice(start, text.indexOf('endobj', start));
  };
  const referred = (source: string, key: string): string | undefined =>
    new RegExp(`/${key} (\\d+) 0 R`).exec(source)?.[1];
  const leaves = (id: string | undefined): (string | undefined)[] => {
    const kids = /\/Kids \[([^\]]*)\]/.exec(object(id))?.[1];
    return kids ? [...kids.matchAll(/(\d+) 0 R/g)].flatMap(([, kid]) => leaves(kid)) : [id];
  };

  const catalogue = object(referred(text.slice(text.lastIndexOf('trailer')), 'Root'));
  const pages = leaves(referred(catalogue, 'Pages'));
  const anchors = object(referred(catalogue, 'Dests')).matchAll(/\/([\w-]+) \[(\d+) 0 R/g);
  return Object.fromEntries([...anchors].map(([, name, page]) => [name, pages.indexOf(page) + 1]));
}
