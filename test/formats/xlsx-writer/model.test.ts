import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { exportWorkbook } from '../../../engine/formats/export';
import { readWorkbook } from '../../../engine/formats/open';
import { scratchFolder } from '../../package/support';
import { workbookOf } from '../../workbook/support';

describe('export', () => {
  const MODEL = workbookOf({
    R: '4.7 kΩ ±1%',
    C: '100 nF ±10%',
    tau: '=R*C to µs',
    len: '25 H7',
    both: '=len+1 in',
    angle: '30 deg ±1',
    rise: '=len*SIN(angle)',
    T: '25 °C ±5',
    hot: '=T+10 K to °F',
    a: '3 ±0.1',
    b: '4 ±0.1',
    root: '=SQRT(SUM(B10:B11^2)) in [0, 9]',
    x: '? in [0, 9]',
    g: '=GIVEN(x^2 = b)',
    twice: '=-(x+a)*2^-1',
    loop: '=loop/2+a',
    ok: '=SPEC(root, 4, )',
    coarse: '=ROUND(both)+1 in',
    spread: '=STDEV.S(a,b)',
    danger: "'=1+1",
    more: '@SUM(1)',
  });
  MODEL.sheets[0].notes = { B1: 'a <b> note' };
  const NOMINALS = {
    B3: 470,
    B5: 50.4,
    B7: 12.5,
    B9: 95,
    B12: 5,
    B13: 2,
    B15: -2.5,
    B16: 6,
    B18: 75.4,
    B19: Math.SQRT1_2,
  };

  const exported = async (entries) =>
    (await readWorkbook('out.xlsx', await exportWorkbook(workbookOf(entries), 'xlsx'))).data.sheets[0];

  test('puts the proved verdict beside a check that holds at nominal, shows units, and says that it is nominal', async () => {
    const { cells, styles } = await exported({ gap: '5 mm ±0.2', ok: '=SPEC(gap, 4.9 mm, 5.1 mm)' });
    expect(cells.C2).toBe('Worst case: FAIL. Range 4.8 … 5.2 mm; limits 4.9 … 5.1 mm.');
    expect([cells.B1, styles.B1.format, cells.A4]).toEqual(['5', 'General" mm"', expect.stringContaining('Nominal')]);
  });

  test('writes no remark over a cell, or where a formula would read it', async () => {
    const { cells, notes } = await exported({
      A1: '5 ±1',
      B1: '=A1>4.5',
      C1: 'mine',
      B2: '=A1>0',
      A3: '=COUNTA(C1:D9)',
    });
    expect(cells).toMatchObject({
      C1: 'mine',
      E1: expect.stringMatching(/^B1: .*FAIL/),
      E2: expect.stringMatching(/^B2: .*PASS/),
    });
    expect(notes.B1).toContain('FAIL');
  });

  test('keeps formulas live where Excel has them, and rewrites the names that it forbids', async () => {
    const { data } = await readWorkbook('out.xlsx', await exportWorkbook(MODEL, 'xlsx'));
    const [{ cells, notes }, results] = data.sheets;
    expect(cells).toMatchObject({
      B1: '4.7',
      B3: expect.stringMatching(/^=.*R_.*C_/),
      B13: '2',
      B14: "'=GIVEN(x^2 = b)",
      B16: '6',
      B17: '=AND(root>=4)',
    });
    expect([cells.B18, cells.B20, cells.B21, notes.B1, data.names.R_]).toEqual([
      '75.4',
      "'=1+1",
      '@SUM(1)',
      'a <b> note',
      'Model!$B$1',
    ]);
    expect(results.cells).toMatchObject({
      D1: 'Low',
      A4: 'Model!B3',
      C4: "'=R*C to µs",
      E4: '470',
      G4: 'µs',
      H18: 'pass',
      I17: expect.stringContaining('Not live'),
    });
  });

  test.skipIf(spawnSync('soffice', ['--version']).error)(
    'LibreOffice recalculates it to the same nominals',
    async () => {
      const folder = scratchFolder();
      // With every stored value taken out, what comes back can only have been calculated.
      const { unzipSync, zipSync, strFromU8, strToU8 } = await import('fflate');
      const parts = unzipSync(await exportWorkbook(MODEL, 'xlsx'));
      const sheet = 'xl/worksheets/sheet1.xml';
      parts[sheet] = strToU8(strFromU8(parts[sheet]).replace(/<\/f><v>[^<]*<\/v>/g, '</f>'));
      writeFileSync(join(folder, 'model.xlsx'), zipSync(parts));
      const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile')).href}`;
      spawnSync('soffice', [
        profile,
        '--headless',
        '--convert-to',
        'csv',
        '--outdir',
        folder,
        join(folder, 'model.xlsx'),
      ]);
      const column = readFileSync(join(folder, 'model.csv'), 'latin1')
        .split('\n')
        .map((line) => line.split(',')[1]);
      for (const [address, nominal] of Object.entries(NOMINALS))
        expect(Number(column[address.slice(1) - 1]), address).toBeCloseTo(nominal, 9);
      expect([column[16], column[19]]).toEqual(['TRUE', '=1+1']);
    },
  );
});
