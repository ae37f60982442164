import { strFromU8, unzipSync } from 'fflate';
import { exportWorkbook } from '../../../engine/formats/export';
import { Losses } from '../../../engine/formats/losses';
import { workbookOf } from '../../workbook/support';

const ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const plain = (xml) => xml?.replace(/&(\w+);/g, (_, name) => ENTITIES[name]);
const textsIn = (xml) => plain([...xml.matchAll(/<t(?: [^>]*)?>([^<]*)<\/t>/g)].map(([, text]) => text).join(''));

/** The file's parts as text, read with none of Leeway's own readers. */
export async function written(data) {
  const collected = new Losses();
  const bytes = await exportWorkbook(data, 'xlsx', 0, undefined, collected);
  const parts = Object.fromEntries(Object.entries(unzipSync(bytes)).map(([path, part]) => [path, strFromU8(part)]));
  const strings = (parts['xl/sharedStrings.xml'] ?? '').split('<si>').slice(1).map(textsIn);
  const sheet = (number = 1) => parts[`xl/worksheets/sheet${number}.xml`];
  function cells(number = 1) {
    const found = {};
    for (const [, address, attributes, content = ''] of sheet(number).matchAll(
      /<c r="(\w+)"([^>]*?)(?:\/>|>(.*?)<\/c>)/gs,
    )) {
      const type = / t="(\w+)"/.exec(attributes)?.[1];
      const stored = plain(/<v>([^<]*)/.exec(content)?.[1]);
      const [, kind = '', formula] = /<f([^>]*)>([^<]*)/.exec(content) ?? [];
      const value = { s: strings[stored], inlineStr: textsIn(content), b: stored === '1', str: stored, e: stored }[
        type
      ];
      found[address] = {
        value: type ? value : stored && Number(stored),
        isError: type === 'e',
        formula: plain(formula),
        array: /ref="([^"]*)"/.exec(kind)?.[1],
        isDynamic: attributes.includes(' cm='),
        style: Number(/ s="(\d+)"/.exec(attributes)?.[1] ?? 0),
      };
    }
    return found;
  }
  const names = Object.fromEntries(
    [...parts['xl/workbook.xml'].matchAll(/<definedName name="([^"]*)"(?: localSheetId="(\d+)")?>([^<]*)/g)].map(
      ([, name, scope, meaning]) => [scope ? `${scope}!${name}` : name, plain(meaning)],
    ),
  );
  const losses = collected.all().flatMap(({ what, places }) => places.map((place) => `${place}: ${what}`));
  return { bytes, parts, sheet, cells, names, losses };
}

/** What becomes of one formula, in D1, among some cells to read. */
export async function writtenFormula(formula, entries = { A1: '10 ±1', A2: '2', A3: '3', B1: '1', B2: '4', B3: '9' }) {
  const { cells, losses } = await written(workbookOf({ ...entries, D1: formula }));
  return { ...cells().D1, losses };
}
