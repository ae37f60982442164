/** Tables and labels that leave out, or mistake, part of what was meant. */
import { describe, expect, test } from 'vitest';
import { expectTight, sheet, solved } from './support';

/** Rows are parted by `;` and cells by `|`, from A1. The formula goes in H20. */
function cellsOf(table, formula) {
  const cells = table
    .split(';')
    .flatMap((line, row) => line.split('|').map((entry, col) => [`${'ABCDEF'[col]}${row + 1}`, entry.trim()]));
  return { ...Object.fromEntries(cells.filter(([, entry]) => entry !== '')), H20: formula };
}

const bookOf = (table, formula) => sheet(cellsOf(table, formula));
const keysIn = ({ engine }) => engine.findings(Infinity).flatMap(({ result }) => result.acceptable ?? []);

test.each([
  ['', '=COUNTIF(C2:C20,">5")=0', 'blank 0'],
  ['', '=COUNTIF(C:C,FALSE)<1', 'blank 0'],
  ['1|gap; 2|play', '=COUNTIFS(A1:A2,">0",B1:B2,">5")=0', 'blank 0'],
  ['a; b', '=SUMIF(A1:A2,"a",C1:C2)<3', 'blank 0'],
  ['|1; |2', '=MAXIFS(B1:B2,A1:A2,"a")<3', 'blank 0'],
  ['=COUNTIF(C2:C20,">5")', '=IF(A1=0,"PASS","FAIL")', 'blank 0'],
  ['', '=SUMPRODUCT(--(C2:C20>5))=0', 'blank 0'],
  ['', '=SUM(IF(ABS(C2:C20)>5,1,0))=0', 'blank 0'],

  ['2|3; 4 ±1|; 5|6', '=SUMPRODUCT(A1:A3,B1:B3)', 'missing factors 1'],
  ['2|3; |4; 5|6', '=SUM(A1:A5*B1:B5)', 'missing factors 1'],
  ['2|1; 4|-1; 5|', '=SQRT(SUMPRODUCT((A:A*B:B)^2))', 'missing factors 1'],
  ['2|4|5; 3||', '=SUMPRODUCT(ABS(A1:C1),A2:C2)', 'missing factors 2'],
  ['2|1; |1', '=SUMPRODUCT(A1:A2,B1:B2)', 'missing factors 1'],
  ['2|3|a; 4||a', '=SUMPRODUCT(A1:A2*B1:B2*(C1:C2="a"))', 'missing factors 1'],

  ['Housing|85 ±0.1|; Temperature|[-40, 125]', '=B1*(1+C1*(B2-20))', 'missing input 0'],
  ['Temperature|', '=B1-20', 'missing input 0'],
  ['Load|; Area|5 ±1', '=B1/B2', 'missing input 0'],
  ['Gain|3 ±1; Offset|', '=B1*B2', 'missing input 1'],

  ['Draft (deg)|3 ±0.5', '=TAN(B1)', 'degrees as radians'],
  ['Draft|3 ±0.5|°', '=10*SIN(B1/2)', 'degrees as radians'],
  ['Draft|α|degrees|3', '=COS(D1)', 'degrees as radians'],
  ['Face|Angle [°]; top|1; side|2', '=COS(B3)', 'degrees as radians'],
  ['Draft, deg|=3 ±0.5; Half|=B1/2', '=TAN(B2)', 'degrees as radians'],
  ['3 deg; 0.5 ±0.1', '=SUM(A1:A2)', 'degrees as radians'],

  ['Noise; 3 mVrms; 4 mVpp', '=SUM(A1:A3)', 'tails'],
  ['3 V; 4 Vrms; 4 Vpp', '=A1+A2+A3', 'tails'],
  ['3 Vrms; 4 Vpp', '=SQRT(A1^2+A2^2)', 'tails'],
  ['30 psig; 40 psia', '=MAX(A1:A2)', 'tails'],
  ['30 ppm; 40', '=SUM(A1:A2)', 'among shares 40'],
  ['±1%; ±0.5; ±2%', '=SQRT(SUMSQ(A1:A3))', 'among shares ±0.5'],
  ['30 ppm; 40', '=A1+A2', 'share added'],
  ['Load|Unit; 3|mA; 400|uA', '=SUM(A1:A3)', 'labelled units'],
  ['Shim (in)|0.01; Plate (mm)|4', '=SUM(B1,B2)', 'labelled units'],
  ['3 mm; 4 milimeters', '=SUM(A1:A2)', 'text 4 milimeters'],
  ['3; 5gpm', '=SUM(A1:A2)', 'text 5gpm'],

  ['3; 3X 0.5 ±0.1', '=SUM(A1:A2)', 'count'],
  ['9; 0.5 (3X); 2', '=A1-A2-A3', 'count'],
  ['3; 0.5 3 PL', '=A1+A2', 'count'],
  ['3; 2 off 0.5', '=SUM(A1:A2)', 'text 2 off 0.5'],
  ['0.5 mm x3', '=A1', 'fit or count'],

  ['', '=900 K-300 K to °C', 'point or difference'],
  ['900 K ±5; 300 K ±1; =ABS(A1-A2)', '=SPEC(1.1*A3, , 400 °C)', 'point or difference'],
  ['600 °C ±5; =A1 to K', '=A2-300 K<400 °C', 'point or difference'],
  ['-300 °C', '=A1', 'below absolute zero'],
  ['[-500, 70] °F', '=A1', 'below absolute zero'],
  ['20 °C ±5; =A1-400 Δ°C', '=A2+1 K', 'below absolute zero'],

  ['Plate|3; Screw|M6x20; Nut|2', '=SUM(B1:B3)', 'text M6x20'],
  ['Plate|1|3; Stud|-1|1/4-20 UNC', '=SUM(C1:C2)', 'text 1/4-20 UNC'],
  ['3 ±0.1; h7; 2', '=SUM(A1:A3)', 'text h7'],
  ['Plate|3; Shim|1.2.5', '=SUM(B1:B2)', 'text 1.2.5'],
  ['3; O.5', '=SUM(A1:A2)', 'text O.5'],
  ['3; l.5 mm; 2', '=SUM(A1:A3)', 'text l.5 mm'],

  ["'+|3; |2; '-|1", '=SUMIF(A1:A3,"+",B1:B3)-SUMIF(A1:A3,"-",B1:B3)', 'missing sign'],
  ['1|3; -1|1; |=2 ±0.1', '=SUMIFS(B:B,A:A,1)', 'missing sign'],
  ['-1|3X 0.5|=A1*B1; 1|3|=A2*B2', '=SUM(C1:C2)', 'count'],
  ['up|3X 0.5|=IF(A1="up",B1,-B1)', '=C1+2', 'count'],
  ['1|3; -1|3X 0.5', '=SUMPRODUCT(A1:A2,B1:B2)', 'count'],
  ['a|3; a|3X 0.5', '=SUMIF(A1:A2,"a",B1:B2)', 'count'],

  ['10 ±1|=IF(A1<10.5,"OK","Not OK")', '=COUNTIF(B1:B2,"*OK")=1', 'matches Not OK'],
  ['Gap OK; Play NOK', '=COUNTIF(A1:A2,"*ok*")=2', 'matches Play NOK'],
  ['10 ±1|=IF(A1<10.5,1,-1); |1', '=AND(B1:B2)', 'negative as true'],
  ['10 ±1', '=OR(SIGN(A1-20),A1>30)', 'negative as true'],
  ['10 ±1; 3', '=COUNTIFS(A1:A2,"<4",A1:A2,">9")=0', 'contradiction'],
  ['10 mm|1 in; 3 mm|4 mm', '=COUNTIFS(A1:A2,">=1 in",A1:A2,"<=4 mm")=0', 'contradiction'],
  ['10|9 ±0.1; 3|4', '=COUNTIFS(A1:A2,">"&B1,A1:A2,"<"&B2)=0', 'contradiction'],
  ['a|1; b|2', '=SUMIFS(B1:B2,A1:A2,"a",A1:A2,"b")', 'contradiction'],
  ['10 ±1|=LN(A1-9.5); |1|=COUNTIF(B1:B2,">5")|=C2+0', '=D2=0', 'uncounted error'],

  ['3 W; 4 VA', '=A1+A2', 'watts as VA'],
  ['3 kW; 4 kVA; =2*A2', '=SUM(A1,A3)', 'watts as VA'],
  ['300 W; 400 VA', '=SPEC(A1,,A2)', 'watts as VA'],
  ['Mains|230 VAC; Diode VRRM|300 V', '=B1<B2', 'rms as peak'],
  ['30 psig; 2 L; 1 L', '=A1*(A2/A3)', 'gauge as absolute'],
  ['30 psig; 20 cm³; 10 cm³; =(A2/A3)^1.4', '=A1*A4', 'gauge as absolute'],
  ['1 kHz; 1 mH', '=2*A1*A2', 'turns'],
  ['1 kHz; 1 µF', '=1/(2*A1*A2)', 'turns'],

  ['[1.5, 3.5]', '=CHOOSE(A1,7,"b",7)<8', 'compared b'],
])('with %j, %s is a trap', (table, formula, key) => expect(keysIn(bookOf(table, formula))).toEqual([key]));

test.each([
  ['1; 2', '=COUNTIF(A1:A20,">5")=0'],
  ['ok; ok', '=COUNTIF(A1:A20,"bad")=0'],
  ['', '=COUNTIF(C2:C20,"<>")=0'],
  ['', '=COUNTIF(C2:C20,"")>5'],
  ['', '=OR(COUNT(C2:C20)=0, COUNTIF(C2:C20,">5")=0)'],
  ['1 ±0.1', '=A1+SUMIF(C2:C20,">5")<3'],
  ['1; 2', '=SUMPRODUCT(--(A1:A20>5))=0'],
  ['', '=C2=0'],

  ['Qty|Load; 2|3; |; 5|6', '=SUMPRODUCT(A1:A9,B1:B9)'],
  ['2|3; 0|; 5|n/a; Notes|', '=SUMPRODUCT(A1:A4,B1:B4)'],
  ['2|1; 3|-1; |1; |1', '=SUMPRODUCT(A1:A4,B1:B4)'],
  ['2|1; 3|; 4|; 5|1', '=SUMPRODUCT(A1:A4,B1:B4)'],
  ['2|3|a; 4||b', '=SUMPRODUCT(A1:A2*B1:B2*(C1:C2="a"))'],
  ['2|3; 4|', '=SUMPRODUCT(--(B1:B2<>""),A1:A2,B1:B2)'],
  ['2|3; 4|', '=SUM(A1:A2+B1:B2)'],

  ['Draft (deg)|3 ±0.5', '=TAN(RADIANS(B1))'],
  ['Draft (deg)|3 ±0.5|=B1*PI()/180', '=TAN(C1)'],
  ['Draft (deg)|3|0.052|rad', '=TAN(C1)'],
  ['Draft (deg)|3 deg', '=TAN(B1)'],
  ['Phase at 25 °C|0.3; Offset of the 45° face|0.1; Degree of twist|0.2', '=SIN(B1+B2+B3)'],
  ['Phase|0.3|Draft (deg)|3', '=SIN(B1)'],
  ['3 deg; 0.5 ±0.1', '=A1+ATAN(A2)'],
  ['0.5 ±0.1', '=A1<40 deg'],

  ['3 Vrms; 4 VAC; 1 V', '=SUM(A1:A3)'],
  ['3 Vrms; 4 Vpk', '=SQRT(A1^2+A2^2/2)'],
  ['1%; 0.005; 20 ppm', '=SUM(A1:A3)'],
  ['1%; 2%', '=SUM(1,A1:A2)'],
  ['3|mm; 4|MM; 0|in', '=SUM(A1:A3)'],
  ['3|A; 4|C; 5|max', '=SUM(A1:A3)'],
  ['3 mm|mm; 4 in|in', '=SUM(A1:A2)'],
  ['3; 2nd; 2 microswitches; 6pcs; 1 of 3', '=SUM(A1:A5)'],

  ['3X 0.5', '=3*A1+2'],
  ['4X 6.6 ±0.1; 6', '=A1-A2'],
  ['4X Ø6.6; 2X R3; 4X 5 THRU', '=SUM(A1:A3)'],
  ['Ø25 x6', '=A1'],

  ['900 K ±5; 20 K ±1', '=A1-A2 to °C'],
  ['900 K ±5; 300 K ±1', '=A2+0.5*(A1-A2)<400 °C'],
  ['900 K ±5; 300 K ±1', '=A1+A2-350 K to °C'],
  ['900 K ±5; 300 K ±1', '=2*A1-A2 to °C'],
  ['900 K ±5; 300 K ±1', '=1000 °C-(A1-A2)'],
  ['-273.15 °C; -459.67 °F; -300 Δ°C; -5 K', '=A1+1 K'],

  ['3; M6x20; 2; 1.2.5; 4; O2; 5', '=SUM(A1:A7)'],
  ['Plate|3; Sensor|O2; Motor|M3 driver; Nut|2', '=SUM(B1:B4)'],

  ["'+|3; '-|1; Subtotal|=B1-B2; |=SUM(B1:B2); |0", '=SUMIF(A1:A5,"+",B1:B5)'],
  ["'+|3; |2; |4; '-|1", '=SUMIF(A1:A4,"+",B1:B4)'],
  ["|3; '-|1", '=SUM(B1:B2)-2*SUMIF(A1:A2,"-",B1:B2)'],
  ['1|3; |1', '=SUMIF(A1:A2,1,B1:B2)'],
  ['3|3X 0.5|=A1*B1; 1|3|=A2*B2', '=SUM(C1:C2)+SUMPRODUCT(A1:A2,B1:B2)'],

  ['10 ±1|=IF(A1<10.5,"Gap OK","Gap fails")', '=COUNTIF(B1:B2,"*OK")=1'],
  ['OK; Not OK', '=COUNTIF(A1:A2,"OK*")+COUNTIF(A1:A2,"*OK")-COUNTIF(A1:A2,"Not OK")'],
  ['10 ±1|=IF(A1<10.5,1,0); |2', '=AND(B1:B2)'],
  ['10 ±1|=IF(A1<10.5,1,-1); |1', '=AND(B1:B2>0)'],
  ['10|1; 3|2', '=COUNTIFS(A1:A2,">4",A1:A2,"<9")+COUNTIFS(A1:A2,">=4",A1:A2,"<4")+COUNTIFS(A1:A2,"<4",B1:B2,">9")'],
  ['10 mm; 3 mm', '=COUNTIFS(A1:A2,">4 mm",A1:A2,"<1 in")'],
  ['10; 3', '=COUNTIFS(A1:A2,A2,A1:A2,">5")'],
  ['10 ±1|=LN(A1); |1|=COUNTIF(B1:B2,">5")', '=C2=0'],

  ['3 W; 4 VA; 0.8', '=A1+A2*A3'],
  ['3 W; 4 VA; =A1/COS(0.5)', '=A3<A2'],
  ['3 W; 4 VA', '=AND(A2<A1, SQRT(A2^2-A1^2)<5 VA, A1/A2>0.5)'],
  ['3 W; 4 V; 1 A', '=A1+A2*A3'],
  ['Mains|230 VAC; Switch rating|250 V', '=B1<B2'],
  ['Mains|230 VAC; Fuse, AC or DC|250 V', '=B1<B2'],
  ['30 psig; 2 L; 1 L', '=(A1+1 atm)*(A2/A3)'],
  ['1 kHz; 1 mH; 1 µF', '=2*PI()*A1*A2+2*A1*A2/0.6+5 V/(1 A/(2*A1*A3))*1 Ω'],

  ['[3.2, 3.9]', '=CHOOSE(A1,7,"b",7)<8'],

  ['Gap|3 ±1; Shim|', '=B1-B2'],
  ['Step 7|-1|', '=B1*C1'],
  ['Step 7||', '=B1*C1'],
  ['Gain|3 ±1; Offset|', '=IF(B2="",0,B1*B2)'],
  ['3 ±1', '=A1*A2'],
])('with %j, %s is none', (table, formula) => {
  const book = bookOf(table, formula);
  expect(book.at('H20').error).toBeUndefined();
  expect(keysIn(book)).toEqual([]);
});

test.each([
  ['2|3; 4|', '=SUMPRODUCT(A1:A2,B1:B2)', 'H20', 'Write 0 in B2', 6],
  ['Draft (deg)|3 ±0.5', '=SIN(B1*2)', 'H20', 'degrees', Math.sin(Math.PI / 30)],
  ['30 ppm; 40', '=SUM(A1:A2)', 'H20', '40 ppm', 70e-6],
  ['3|mm; 1 ±0.1|in', '=SUM(A1:A2)', 'H20', 'its unit', 28.4],
  ['3; 3X 0.5 ±0.1', '=SUM(A1:A2)', 'A2', '1.5', 4.5],
  ['3; 3X 0.5 ±0.1', '=SUM(A1:A2)', 'A2', '0.5', 3.5],
  ["'+|3; |2; '-|1", '=SUMIF(A1:A3,"+",B1:B3)', 'H20', 'Write + in A2', 5],
  ['OK; Not OK', '=COUNTIF(A1:A2,"*OK")', 'H20', '"OK"', 1],
  ['1; -1', '=IF(AND(A1:A2),7,8)', 'H20', 'positive', 8],
  ['1 kHz; 1 mH', '=2*A1*A2 to Ω', 'H20', '2π', 2 * Math.PI],
  ['0.5 mm x3', '=A1', 'A1', '=3', 1.5],
  ['', '=900 K-300 K to °C', 'H20', 'difference', 600],
  ['-300 °C', '=900 °C+A1', 'A1', 'Δ', 600],
])('with %j and %s, the fix in %s that says "%s" gives the right value', (table, formula, at, label, nominal) => {
  const book = bookOf(table, formula);
  book.engine.edit(book.at(at).fixes.find((fix) => fix.label.includes(label)).edits);
  expect(book.at('H20').nominal).toBeCloseTo(nominal, 9);
  expect(keysIn(book)).toEqual([]);
});

test.each([
  ['', '=COUNTIF(A1:A20,">5")=0', 'A7', '', '1'],
  ['2|3; 4|5', '=SUMPRODUCT(A1:A2,B1:B2)<99', 'B2', '', '5'],
  ['Draft|3 ±0.5', '=SIN(B1)<2', 'A1', 'Draft (deg)', 'Draft (rad)'],
  ['3|mm; 4|mm', '=SUM(A1:A2)<9', 'B2', 'in', 'mm'],
  ['3X 0.5; =A1*3', '=A2<9', 'A2', '=A1+3', '=A1*3'],
  ["'+|3; '+|2; '-|1", '=SUMIF(A1:A3,"+",B1:B3)<9', 'A2', '', "'+"],
  ['3|3X 0.5|=A1*B1', '=C1+1<9', 'A1', '-1', '3'],
  ['Mains|230 VAC; Rating|300 V', '=B1<B2', 'A2', 'Rating (peak)', 'Rating'],
  ['900 K ±5; 20 K ±1', '=A1-A2<700 °C', 'A2', '300 K ±1', '30 K ±1'],
  ['Rate|2; Span|5 ±1; Growth|=B1*B2', '=B3<20', 'B1', '', '2'],
])('with %j, %s is held back as %s is edited, and let go', (table, formula, cell, slip, mended) => {
  const book = solved(cellsOf(table, formula));
  book.set(cell, slip);
  expect(book.refine().at('H20').verdict).toBe('unknown');
  book.set(cell, mended);
  expect(book.refine().at('H20').verdict).toBe('pass');
});

test('a name may say that an angle is in degrees', () => {
  const keysWith = (name) => keysIn(sheet({ [name]: '3 ±0.5', slope: `=TAN(${name})` }));
  expect(['draft_deg', 'draftDeg', 'degraded', 'draft'].map((name) => keysWith(name).length)).toEqual([1, 1, 0, 0]);
});

test('labels are read on a crowded sheet too, which keeps few suspects', () => {
  const rows = Array.from({ length: 300 }, (_, i) => `Phase|0.5|=SIN(B${i + 1})`);
  const book = bookOf([...rows, 'Draft (deg)|3|=TAN(B301)'].join(';'), '1');
  expect(keysIn(book)).toEqual(['degrees as radians']);
  expect(book.engine.model.sheets[0].suspects.size).toBeLessThan(210);
});

test('a slip of spelling is found in each row of a filled-down formula', () => {
  const rows = [1, 2, 3, 4].map((row) => `5|=A${row} +-1%|=A${row}+1`);
  expect(keysIn(bookOf(rows.join(';'), '1'))).toEqual(rows.map(() => 'plus-minus'));
});

test.each([
  ['Angle (deg)', 'unknown'],
  ['Angle (rad)', 'pass'],
])('the heading %s is read for a formula that is filled far down', (heading, verdict) => {
  const rows = Array.from({ length: 450 }, (_, i) => `0.5|=SIN(A${i + 2})`);
  expect(bookOf([heading, ...rows].join(';'), '=B450<2').at('H20').verdict).toBe(verdict);
});

test.each([
  ['=IF(A1>5,"far",A1>2)', 7, 7],
  ['=IF(A1>5,"far","near")', 7, 7],
  ['=IF(A1>5,IF(A1>5.5,"far","near"),1 mm)', 7, 8],
])('a total in mm passes over %s', (skipped, lo, hi) => {
  expectTight(solved(cellsOf(`5 ±1|${skipped}; |3 mm; |4 mm`, '=SUM(B1:B3)')).at('H20'), lo, hi);
});

test('a total has no value where the condition between two texts has none', () => {
  const book = solved(cellsOf('0 ±1|=IF(SQRT(A1)>0.5,"far","near"); |3 mm', '=SUM(B1:B2)<9 mm'));
  expect(book.at('H20').verdict).toBe('fail');
});

describe('what a total passes over may be an error for some parts', () => {
  const SKIPPED = ['=SQRT(A1)>2', '="Root "&SQRT(A1)', '=IF(A1>5,"far",SQRT(A1)>2)'];
  const TOTALS = `SUM(B1:B3) SUM(B:B) SUM(B1:B2,B3) SUMSQ(B1:B3) PRODUCT(B1:B3) MIN(B1:B3) MAX(B1:B3) AVERAGE(B1:B3)
    SUBTOTAL(9,B1:B3) MAXIFS(B1:B3,C1:C3,1) SUMIF(C1:C3,1,B1:B3) SUMPRODUCT(B1:B3) MEDIAN(B1:B3) LARGE(B1:B3,1) STDEV(B1:B3)
    RANK(B2,B1:B3)`.split(/\s+/);
  const bookWith = (A1, skipped, total) => solved(cellsOf(`${A1}|${skipped}|1; |2 ±0.1|1; |3|1`, `=${total}<99`));

  test.each(TOTALS)('and so is %s', (total) => {
    expect(bookWith('[-1, 1]', SKIPPED[0], total).at('H20').verdict).toBe('fail');
    expect(bookWith('[0, 1]', SKIPPED[0], total).at('H20').verdict).toBe('pass');
  });

  test.each(SKIPPED)('as %s is', (skipped) => {
    const book = solved(cellsOf(`[0, 1]|${skipped}; |2 ±0.1`, '=SUM(B1:B2)<2.2'));
    expect(book.at('H20').verdict).toBe('pass');
    book.set('A1', '[-1, 1]');
    expect(book.refine().at('H20').verdict).toBe('fail');
  });

  test('but COUNT, and AGGREGATE if told to, pass over errors', () => {
    for (const total of ['COUNT(B1:B3)', 'AGGREGATE(9,6,B1:B3)'])
      expect(bookWith('[-1, 1]', SKIPPED[0], total).at('H20').verdict).toBe('pass');
  });

  test('many checks among the numbers leave a total as it was', () => {
    const rows = Array.from({ length: 40 }, (_, i) => (i % 2 ? `=A${i}<5` : '1 ±0.5'));
    const book = solved(cellsOf(rows.join(';'), `=MAX(${rows.map((_, i) => `A${i + 1}`).join()})+SUM(A1:A40)`));
    expect(book.range('H20')).toEqual([10.5, 31.5]);
  });
});
