import { describe, expect, test } from 'vitest';
import { exportWorkbook } from '../../engine/formats/export';
import { Losses } from '../../engine/formats/losses';
import { readWorkbook } from '../../engine/formats/open';
import { parsePastedText } from '../../engine/formats/pasted-text';
import { bookOf, workbookOf } from '../workbook/support';

const cellsOf = async (content) => (await readWorkbook('parts.csv', Buffer.from(content))).data.sheets[0].cells;

const CLEAN = 'Part,Größe\nHousing,25.4 ±0.1\nShim,-1200.5\nGap,"=MAX(B2*0.5,B3)"\n';
const GERMAN = 'Part;Größe\nHousing;25,4 ±0,1\nShim;-1.200,5\nGap;"=MAX(B2*0,5;B3)"\n';

describe('as people save it', () => {
  test.each([
    ['with a byte order mark', `\ufeff${CLEAN}`],
    ['in UTF-16', Buffer.from(`\ufeff${CLEAN.replace(/,(?!B3)/g, '\t')}`, 'utf16le')],
    ['in UTF-16 with no mark', Buffer.from(CLEAN, 'utf16le').swap16()],
    ['in a Windows code page', Buffer.from(CLEAN.replaceAll('\n', '\r\n'), 'latin1')],
    ['with old Mac line endings', CLEAN.replaceAll('\n', '\r')],
    ['with semicolons and decimal commas', GERMAN],
    ['with a sep line', `sep=;\n${GERMAN}`],
    ['with spaces for thousands', GERMAN.replace('1.200', '1\u202f200')],
    ['with commas for thousands', CLEAN.replace('-1200.5', '"-1,200.5"')],
    ['with non-breaking spaces', CLEAN.replace('25.4 ', '\u00a025.4\u00a0')],
  ])('%s', async (_, content) => expect(await cellsOf(content)).toEqual(await cellsOf(CLEAN)));

  test('title rows and empty rows keep their places', async () => {
    expect(await cellsOf('Stack, rev B\n\nPart;Size\na;1,5\n\nb;−2,25\n')).toMatchObject({
      A1: 'Stack, rev B',
      B4: '1.5',
      B6: '−2.25',
    });
  });

  test("the file's other numbers say what 1,250 means", async () => {
    expect([(await cellsOf('a\t1,250\nb\t0,5')).B1, (await cellsOf('a\t1,250\nb\t0.5')).B1]).toEqual(['1.250', '1250']);
  });

  test.each([
    ['a\t1,250\nb\t3', '“1,250” in B1'],
    ['a;1.250\nb;3', '“1.250” in B1'],
    ['Size\n25,4\n12,5\n', 'decimal ones'],
    ['Part,Size\na,25,4\nb,12,5\n', 'decimal ones'],
    ['a;0,5\nb;=MAX(1,5)', 'in B2'],
    ['a,b\n"c,d\n', 'line 2'],
    [Buffer.concat([Buffer.from('± µ\n'), Buffer.from([0xe9])]), 'line 2'],
    ['Part,Size\nabc,d\0ef', 'NUL'],
    [`${','.repeat(16_384)}x`, '16,384'],
  ])('what is ambiguous or broken is refused: %#', (content, cause) => expect(cellsOf(content)).rejects.toThrow(cause));
});

test('pasted text', () => {
  expect(parsePastedText('a, b\t"two\nlines"\r\n25,4\t[1,2]\r\n')).toEqual([
    ['a, b', 'two\nlines'],
    ['25.4', '[1,2]'],
  ]);
  expect(parsePastedText('"Big" end\t3" pipe')).toEqual([['"Big" end', '3" pipe']]);
});

describe('export', () => {
  const DATA = workbookOf({
    a: '[1, 2] mm',
    f: '=a*2',
    t1: "'=1+1",
    t2: '+ see note',
    t3: '@home',
    t4: '- none',
    bad: '=cmd|calc!A0',
    link: '=HYPERLINK("x")',
  });

  test('a sheet opens again as the same model, and its text cannot run', async () => {
    const bytes = await exportWorkbook(DATA, 'sheet csv');
    const book = bookOf((await readWorkbook('out.csv', bytes)).data);
    expect(book.at('B2')).toMatchObject({ lo: 2, hi: 4, unit: 'mm' });
    expect(['B3', 'B4', 'B5', 'B6'].map((cell) => book.at(cell).text)).toEqual([
      '=1+1',
      '+ see note',
      '@home',
      '- none',
    ]);
    expect([book.at('B7').error, book.at('B8').error]).toEqual(['#VALUE!', '#VALUE!']);
    expect(new TextDecoder().decode(bytes).match(/,"?[=+\-@].*/g)).toEqual([',=B1*2']);
  });

  test.each([
    ['=SUM(Model!A1:Model!A3)', '=SUM(A1:A3)'],
    ['=SUM(Model!$A:$A)+gap', '=SUM($A:$A)+A1'],
    ['=Motor!twice+Motor!first', '=(Motor!A1*2)+Motor!A2'],
    ['=first+Gone!gap', '=A2+Gone!gap'],
    ['=Sheet1!A1+A1', '=#REF!+A1'],
    ['=LET(gap,gap+1,( gap )*3)', '=LET(gap,A1+1,( gap )*3)'],
    ['=fetched', '#VALUE!: =fetched'],
  ])('%s is written as %s, which means nothing else', async (formula, written) => {
    const data = {
      names: { gap: 'Model!A1', first: 'A2', fetched: 'WEBSERVICE("x")' },
      sheets: [
        { name: 'Model', cells: { B1: formula } },
        { name: 'Motor', cells: {}, names: { length: 'A1', twice: 'length*2' } },
        { name: 'Sheet1', cells: {} },
      ],
    };
    expect((await cellsOf(await exportWorkbook(data, 'sheet csv'))).B1).toBe(written);
  });

  async function reopened(cells, names = {}, other = {}) {
    const sheets = [
      { name: 'Model', cells },
      { name: 'Other', cells: other },
    ];
    const losses = new Losses();
    const bytes = await exportWorkbook({ sheets, names }, 'sheet csv', 0, undefined, losses);
    const book = bookOf((await readWorkbook('out.csv', bytes)).data);
    return { book, bytes, lost: losses.all().flatMap(({ places }) => places) };
  }

  test.each(['=2*(', '=MYMACRO(1)', '-5 ±', '1,5', '=#VALUE!: 1+1', '=size', '=twice-size', '=band', '=2/K*1 K'])(
    'the error %s stays one, and no sum passes over it',
    async (entry) => {
      const names = { size: '5 ±0.1', twice: '2*size', band: 'BETWEEN(1,2)', K: '1+' };
      const { book, bytes, lost } = await reopened({ A1: '1', A2: entry, A3: '=SUM(A1:A2)' }, names);
      expect([book.at('A2').error, book.at('A3').error, lost]).toEqual(['#VALUE!', '#VALUE!', ['Model!A2']]);
      expect(new TextDecoder().decode(bytes).split('\r\n')[1]).toMatch(/^"?#VALUE!: /);
    },
  );

  test.each(['sep=;', ' padded ', 'a\u00a0b', '1 000', "1'000", '1,250-1,255', '1.250,5', '#VALUE!: 5', '5 ±1'])(
    'the text “%s” stays that text',
    async (text) => {
      const { book, lost } = await reopened({ A1: `'${text}`, A2: '1.250' });
      expect([book.at('A1').text, book.range('A2'), lost]).toEqual([text, [1.25, 1.25], []]);
    },
  );

  test.each([
    ['nothing', '=SEQUENCE(2)*x+Model!A1', {}, []],
    ['a hidden reference to another sheet', '=IFERROR(Other!A1,0)', { A1: '3' }, ['Model!B1']],
    ['a blank on another sheet', '=ISBLANK(Other!A1)*1', {}, ['Model!B1']],
    ['a name in text', '=IFERROR(INDIRECT("x"),0)', {}, ['Model!B1']],
    ['the name of the sheet in text', '=COUNT(INDIRECT("Model!A1"))', {}, ['Model!B1']],
    ['a name that a LET would capture', '=LET(K,2,rate)', {}, ['Model!B1']],
    ['an assumption on another sheet', '1', { A1: '=GIVEN(x<1.5)', A2: '=x' }, ['Other!A1']],
  ])('what means something else is named as a loss: %s', async (_, entry, other, places) => {
    const { lost } = await reopened({ A1: '[1, 2]', B1: entry }, { x: 'Model!A1', rate: '4/K' }, other);
    expect(lost).toEqual(places);
  });

  test('results', async () => {
    expect(new TextDecoder().decode(await exportWorkbook(DATA, 'results csv')).split('\r\n')[2]).toBe(
      "Model!B2,f,'=a*2,2,3,4,mm,,",
    );
  });
});
