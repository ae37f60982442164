/** Every function on plain numbers, in one run of LibreOffice. */
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { EXCEL_FUNCTIONS } from '../../engine/formats/xlsx-writer/formula/excel-functions';
import { isSameComplexText } from '../../engine/language/complex-text';
import { excelFile } from '../formats/excel-fixture';
import { scratchFolder } from '../package/support';
import { drawCase, entriesOf, generatorOf, ROWS_OF_CASE, SHAPES } from './function-shapes/cases';
import { RUNS, SEED, sheet } from './support';

const DRAWS = Math.ceil(RUNS / 100) || 4;

const TYPES = `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
<Override PartName="/xl/workbook.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml"/></Types>`;

/** LibreOffice knows the newer complex functions only without theirs. */
const withPrefixes = (formula) =>
  formula
    .slice(1)
    .replaceAll(
      /"[^"]*"|[A-Z][A-Z\d.]*(?=\()/g,
      (word) => (word.startsWith('IM') ? undefined : EXCEL_FUNCTIONS.get(word)?.written) ?? word,
    );

function cellsFor({ formula, address, numbers, others }) {
  const typed = Object.entries(others).map(([at, value]) => [at, value === true ? { v: 1, type: 'b' } : value]);
  const computed = { f: withPrefixes(formula), v: '', attributes: `t="array" ref="${address}"` };
  const cells = [...numbers.map((each) => [each.address, each.value]), ...typed, [address, computed]];
  return cells.sort(([a], [b]) => a.charCodeAt(0) - b.charCodeAt(0));
}

/** By address, the type and the value of each formula. */
function calculated(cases) {
  const folder = scratchFolder();
  writeFileSync(
    join(folder, 'asked.xlsx'),
    excelFile([{ name: 'Model', cells: Object.fromEntries(cases.flatMap(cellsFor)) }], {
      parts: { '[Content_Types].xml': TYPES },
    }),
  );
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile')).href}`;
  spawnSync('soffice', [
    profile,
    '--headless',
    '--convert-to',
    'xlsx',
    '--outdir',
    join(folder, 'out'),
    join(folder, 'asked.xlsx'),
  ]);
  const xml = strFromU8(unzipSync(readFileSync(join(folder, 'out', 'asked.xlsx')))['xl/worksheets/sheet1.xml']);
  const found = xml.matchAll(/<c r="(H\d+)"[^>]*? t="(\w+)">.*?<v>(.*?)<\/v>/g);
  return new Map(
    [...found].map(([, address, type, value]) => [address, { type, value: value.replaceAll('&apos;', "'") }]),
  );
}

/** LibreOffice has codes of its own for errors, so any error agrees with any other. */
function agrees(result, { type, value }, isRough) {
  if (type === 'e' || result.error) return type === 'e' && result.error !== undefined;
  if (type === 'str') return result.text === value || isSameComplexText(result.text ?? '', value);
  const [own, theirs] = [result.truth?.[0] ?? result.nominal, Number(value)];
  return Math.abs(own - theirs) <= (isRough ? 2e-6 * Math.abs(theirs) + 1e-10 : 1e-9 * Math.abs(theirs) + 1e-13);
}

test.skipIf(spawnSync('soffice', ['--version']).error)(
  'every function gives what LibreOffice does',
  { timeout: 300_000 },
  () => {
    const drawn = SHAPES.flatMap((shape, i) =>
      Array.from({ length: DRAWS }, (_, k) => {
        const place = i * DRAWS + k;
        const draw = (formula) => drawCase({ formula }, generatorOf(SEED + 104_729 * place), 1 + ROWS_OF_CASE * place);
        return { own: draw(shape.formula), asked: draw(shape.same ?? shape.formula), ...shape };
      }),
    );
    const answers = calculated(drawn.map(({ asked }) => asked));
    const book = sheet(Object.fromEntries(drawn.flatMap(({ own }) => Object.entries(entriesOf(own)))));
    const differences = drawn.flatMap(({ own, isRough }) => {
      const [result, answer] = [book.at(own.address), answers.get(own.address)];
      if (agrees(result, answer, isRough) && !result.warning) return [];
      const ours = result.message ?? result.warning ?? result.text ?? result.nominal;
      return `${own.formula} at ${own.numbers.map(({ value }) => value).join(', ')}: ${ours}, not ${answer.value}`;
    });
    expect(differences.join('\n')).toBe('');
    const answered = new Set(drawn.filter(({ own }) => answers.get(own.address).type !== 'e').map(({ name }) => name));
    expect(SHAPES.filter(({ name }) => !answered.has(name))).toEqual([]);
  },
);
