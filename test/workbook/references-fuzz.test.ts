import fc from 'fast-check';
import { expect, test } from 'vitest';
import { RUNS, SEED, sheet } from './support';

const CELLS = ['A', 'B', 'C'].flatMap((column) => [1, 2, 3, 4].map((row) => column + row));
const cell = fc.constantFrom(...CELLS);
const TEMPLATES = [
  '=OFFSET(A1,$,0)',
  '=OFFSET($,1,0)+1',
  '=SUM(OFFSET(B1,0,0,$))',
  '=INDIRECT($)',
  '=INDIRECT("$")*2',
  '=INDIRECT("C"&$)',
  '=SUM($:INDEX(A1:A4,$))',
  '=SUM(INDEX(A1:B2,0,$))',
  '=SUMIF(A1:A2,">1",$)',
  '=IF($>1,INDIRECT("$"),2)',
  '=IFNA(MATCH($,{1,2}),0)',
  '=SEQUENCE($)',
  '=SEQUENCE(1,$)',
  '={1,2;3,4}*$',
  '={1;2}>$',
  '=TRANSPOSE(A1:A2)',
  '=$#+1',
  '=SUM($#)',
  '=SUM(B:B)',
  '=SUBTOTAL(9,A1:A3)',
  '=$+$',
  '=GIVEN($<2)',
];
const formulas = fc
  .tuple(fc.constantFrom(...TEMPLATES), fc.array(cell, { minLength: 2, maxLength: 2 }))
  .map(([template, [...cells]]) => template.replaceAll('$', () => cells.pop()));
const entries = fc.oneof(
  formulas,
  fc.constantFrom('', '', '', '1', '2', '3', '[0, 1.5]', '[1, 3]', '2 ±0.1', 'A2', 'B1:B2'),
);
const batches = fc.array(fc.array(fc.tuple(cell, entries), { minLength: 1, maxLength: 2 }), {
  minLength: 4,
  maxLength: 14,
});

function factsOf({ engine }) {
  const round = (x) => x && Number(x.toPrecision(3));
  return engine.filledCells().map((ref) => {
    const { kind, error, text, verdict, conflict, lo, hi, spills, spilledFrom } = engine.result(ref);
    return [engine.keyOf(ref), kind, error, text, verdict, conflict, round(lo), round(hi), spills, spilledFrom];
  });
}

function replay(edits) {
  const [book, content] = [sheet({}), {}];
  for (const batch of [...edits, CELLS.map((each) => [each, ''])]) {
    book.engine.edit(batch.map(([at, entry]) => ({ ...book.engine.locate(at), entry })));
    Object.assign(content, Object.fromEntries(batch));
    expect(factsOf(book), JSON.stringify(content)).toEqual(factsOf(sheet(content)));
  }
  expect([book.engine.model.network.graph.size, book.engine.filledCells()]).toEqual([0, []]);
}

test('after any edits, references and spills give what a fresh load gives, and clearing them leaves nothing', () => {
  fc.assert(fc.property(batches, replay), { seed: SEED, numRuns: RUNS || 100 });
});

test('so do cycles through OFFSET and INDIRECT, when they are many', () => {
  const near = fc.constantFrom('A1', 'A2', 'A3', 'A4', 'B1', 'B2');
  const templates = fc.constantFrom(
    '=OFFSET(A1,$,0)',
    '=IFERROR(OFFSET(A1,$,0),1)',
    '=IFERROR(INDIRECT("B"&$),2)',
    '=INDIRECT("A"&$)',
    '=INDIRECT("$")/2+1',
    '=IF(ISERROR($),INDIRECT("$"),1)',
    '=IF(ISNUMBER($),2,INDIRECT("$"))',
    '=IF($>1,INDIRECT("$"),2)',
    '=COUNT(OFFSET(A1,0,0,$))',
    '=SUM(OFFSET(B1,0,0,$))',
    '=IFNA(MATCH($,{1,2}),0)',
    '=IF($>1,1,2)',
    '=$',
  );
  const looping = fc
    .tuple(templates, near, near)
    .map(([template, ...cells]) => template.replaceAll('$', () => cells.pop()));
  const plain = fc.constantFrom('', '1', '2', '3', '[0, 1.5]', '[1, 3]', 'text', '=1/0');
  const edit = fc.tuple(fc.tuple(fc.oneof(near, near, cell), fc.oneof(looping, looping, plain)));
  const edits = fc.array(edit, { minLength: 6, maxLength: 14 });
  fc.assert(fc.property(edits, replay), { seed: SEED, numRuns: RUNS || 100 });
});

test('a cycle that has failed is left alone by an edit to nothing that it read', () => {
  const book = sheet({ A1: '=INDIRECT("A2")+1/0', A2: '=A1', D1: '1', D2: '=D1*2' });
  const { relinks } = book.engine.model;
  expect(book.at('A1').error).toBeDefined();
  book.set('D1', '5');
  expect([book.engine.model.relinks, book.range('D2')]).toEqual([relinks, [10, 10]]);
});

test('IFNA catches what a new tolerance makes missing, whatever its cell held before', () => {
  const book = sheet({ A1: '[1, 3]', A2: '=A1*2' });
  book.set('A2', '=IFNA(MATCH(A1,{1,2}),0)');
  book.set('A1', '[0, 1.5]');
  expect(book.range('A2')).toEqual([0, 1]);
});

test('a choice that moves the cut of its own cycle settles', () => {
  const entries = { B1: '=IFNA(MATCH(A1,{1,2}),0)', A2: '=IF(B1>1,1,2)', A1: '=IF(A2>1,1,2)', A4: '=OFFSET(A1,A1,0)' };
  replay([...Object.entries(entries), ['A3', ''], ['A3', '1'], ['C1', '1']].map((edit) => [edit]));
  expect(sheet(entries).engine.model.network.epoch).toBeLessThan(10);
});

test('two arrays in one cycle give way as they do on a load', () => {
  replay([[['A4', '={1,2;3,4}*A1']], [['A1', '=OFFSET(A1,A1,0)']], [['C3', '=A4#+1']], [['A1', '=A1+C4']]]);
});

test('a cell that is cleared out of a cycle is blank for the rest of it', () => {
  replay([[['A2', '2']], [['A3', '=SUBTOTAL(9,A1:A3)']], [['A1', '=SUBTOTAL(9,A1:A3)']], [['A1', '']]]);
});

test('a new tolerance frees a cell that could reach itself', () => {
  replay([[['A1', '={1;2}>B4']], [['A3', '=OFFSET(A1,A4,0)']], [['A4', '[1, 3]']], [['A4', '[0, 1.5]']]]);
});

test('a failed cycle follows a cell that it read only on its way to failing', () => {
  const entries = [
    ['B1', '=INDIRECT("C"&A2)'],
    ['A2', '=IFNA(MATCH(B1,{1,2}),0)'],
    ['C1', '={1,2;3,4}*A1'],
    ['A1', '=OFFSET(A1,A1,0)'],
    ['A1', '=SUM(B4:INDEX(A1:A4,A3))'],
  ];
  replay(entries.map((edit) => [edit]));
});

test('a cycle does not keep the links that it had before an edit', () => {
  const entries = {
    C4: '=SUMIF(A1:A2,">1",A1)',
    A3: '=SUM(OFFSET(B1,0,0,B1))',
    A4: '=SUM(C1:INDEX(A1:A4,C4))',
    A1: '=SUM(B:B)',
    B4: '=SUM(A1:INDEX(A1:A4,A3))',
    C1: '=OFFSET(A1,A1,0)',
    B3: '=IF(A1>1,INDIRECT("A4"),2)',
  };
  replay(Object.entries(entries).map((edit) => [edit]));
});
