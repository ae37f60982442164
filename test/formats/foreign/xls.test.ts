/** What Excel writes and LibreOffice does not, as bytes. */
import { expect, test } from 'vitest';
import { UNREADABLE } from '../../../engine/formats/foreign/excel-syntax';
import { NameList } from '../../../engine/formats/foreign/name-list';
import { readFormula } from '../../../engine/formats/xls/formula';
import { Links } from '../../../engine/formats/xls/links';
import { BiffRecord, Records } from '../../../engine/formats/xls/records';

const bytesOf = (hex) =>
  Buffer.from(hex.replace(/'(.*?)'/g, (_, text) => Buffer.from(text).toString('hex')).replaceAll(' ', ''), 'hex');
const record = (id, hex) => new BiffRecord(id, bytesOf(hex));

const links = new Links(
  [
    record(0x1ae, '0200 0104'),
    record(0x1ae, '0100 013a'),
    record(0x23, "0000 00000000 0500 'IMABS'"),
    record(0x1ae, "0100 0500 00 'p.xls' 0400 00 'List'"),
    record(0x17, '0500 0000 0100 0100  0000 0000 0100  0100 feff feff  0200 0000 0000  0000 ffff ffff'),
    record(0x18, "0000 00 04 0300 0000 0000 00000000 00 'VIN1' 1e0500"),
    record(0x18, "0000 00 01 0300 0000 0200 00000000 00 'k' 1e0500"),
  ],
  ['One', 'Two b'],
  new NameList(),
);

test.each([
  ['cell', '44 0100 02c0  44 0100 0200  03', 'C2+$C$2'],
  ['shared', '4c ffff ffc0  5a 0000 0100 0080  05', "B9*'Two b'!$A11"],
  ['name', '3a 0000 ffff 00c0', "'Two b'!C9"],
  ['cell', '25 0000 ffff 0040 0140  19 10 0000', 'SUM(A:B)'],
  ['cell', '3a 0100 0000 0000  3a 0300 0000 0000  03  3a 0400 0000 0000  03', "'One:Two b'!$A$1+'[2]List'!$A$1+#REF!"],
  ['cell', '39 0200 01000000  43 01000000  42 02 ff00  43 02000000  06', "IMABS(VIN_1)/'Two b'!k"],
  ['cell', '1e0100  19 04 0100 0400 0900  19 40 0001 1e0200  19 08 0300  42 02 6400', 'CHOOSE(1,2)'],
  ['cell', '1e0100 1e0200 1e0300 04 04  1e0200 07 13', '-((1-(2-3))^2)'],
  ['cell', '29 0b00  24 0000 0000  24 0100 0000  10  42 01 0700', 'MAX(($A$1,$A$2))'],
  ['cell', '18 02 0000 0000', UNREADABLE],
  ['cell', '1e0100 03', UNREADABLE],
])('in a %s formula at C10, %s', (kind, hex, expected) => {
  const steps = record(6, hex);
  expect(readFormula(steps, steps.left, links, { sheet: 0, row: 9, col: 2, kind })).toBe(expected);
});

test('text may change its width where its record is continued', () => {
  const text = new Records(bytesOf("0702 0500 0400 00 'ab'  3c00 0300 01 a903  3c00 0300 00 'c' 07")).next();
  expect([text.text(), text.byte()]).toEqual(['abΩc', 7]);
});
