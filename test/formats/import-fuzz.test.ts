import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { FileError } from '../../engine/formats/file-error';
import { readLeeway, writeLeeway } from '../../engine/formats/leeway';
import { readWorkbook } from '../../engine/formats/open';
import { Engine } from '../../engine/workbook/engine';
import { RUNS, SEED } from '../workbook/support';
import { showcase } from './foreign/showcase';
import { fixture } from './foreign/support';

/** Either a clear refusal, or a workbook that can be solved, saved and opened again. */
async function expectAnAnswer(name, bytes) {
  const read = await readWorkbook(name, bytes).catch((error) => void expect(error).toBeInstanceOf(FileError));
  if (read)
    expect(new Engine(readLeeway(Buffer.from(writeLeeway(read.data)))).loadTiming.revisions).toBeGreaterThanOrEqual(0);
}

test('any text as CSV', async () => {
  const pieces = fc.array(
    fc.constantFrom(
      '1',
      '250',
      '0',
      ',',
      '.',
      ';',
      '\t',
      '\n',
      '\r',
      '"',
      '=',
      'A1',
      '±',
      ' ',
      '[',
      ']',
      '(',
      'é',
      '\0',
      'sep=',
    ),
    { maxLength: 30 },
  );
  await fc.assert(
    fc.asyncProperty(pieces, fc.constantFrom('utf8', 'latin1', 'utf16le'), (parts, encoding) =>
      expectAnAnswer('a.csv', Buffer.from(parts.join(''), encoding)),
    ),
    { seed: SEED, numRuns: RUNS || 1000 },
  );
});

const FILES = { 'a.xlsx': showcase(), 'a.ods': fixture('showcase.ods'), 'a.xls': fixture('showcase.xls') };

test.each(Object.entries(FILES))('%s with damaged bytes', async (name, file) => {
  const changes = fc.array(fc.tuple(fc.nat(file.length - 1), fc.constantFrom(0, 1, 2, 0x3c, 0x7f, 0xff)), {
    minLength: 1,
    maxLength: 4,
  });
  await fc.assert(
    fc.asyncProperty(fc.noBias(changes), (all) =>
      expectAnAnswer(
        name,
        all.reduce((bytes, [at, byte]) => bytes.with(at, byte), new Uint8Array(file)),
      ),
    ),
    { seed: SEED, numRuns: RUNS || (name === 'a.xls' ? 300 : 40) },
  );
});

test.each(['a.xlsx', 'a.ods'])('%s with damaged XML', async (file) => {
  const parts = unzipSync(FILES[file], { filter: ({ name }) => /\.(xml|rels)$/.test(name) });
  const values = fc.constantFrom('', '0', '-1', '1.5', '99999999', '1e999', 'ZZZZ', 'A0:XFE9', '"', '<', '__proto__');
  const paths = Object.keys(parts).filter((path) => file === 'a.xlsx' || /content|^styles/.test(path));
  await fc.assert(
    // Most cuts at random only break the XML, so it is a value or a text that is replaced.
    fc.asyncProperty(fc.constantFrom(...paths), fc.noBias(fc.nat()), values, (path, place, value) => {
      const pieces = strFromU8(parts[path]).split(/((?<==")(?!urn:|http:)[^"]*|(?<=>)[^<]+)/);
      const xml = pieces.with(Math.min((place % pieces.length) | 1, pieces.length - 1), value).join('');
      return expectAnAnswer(file, zipSync({ ...parts, [path]: strToU8(xml) }, { level: 0 }));
    }),
    { seed: SEED, numRuns: RUNS || 100 },
  );
});
