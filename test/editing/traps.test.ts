import { expect, test } from 'vitest';
import { defineName, updateName } from '../../editing/names';
import { renameSheet } from '../../editing/sheets';
import { insertLines } from '../../editing/structure';
import { acceptTraps, applyFix, withdrawAcceptance } from '../../editing/traps';
import { readLeeway } from '../../engine/formats/leeway';
import { writeLeeway } from '../../engine/formats/leeway-writer';
import { cellsOf, open, select } from './support';

const B2 = { sheet: 0, row: 1, col: 1 };

function accepted(entry = '=A1+-1%') {
  const model = open({ A1: '10', B2: entry });
  acceptTraps(model, B2, ['plus-minus']);
  return model;
}

/** The entries that are accepted, by address. */
function acceptedOf(model) {
  const { accepted = {}, cells } = model.document.data.sheets[0];
  for (const address of Object.keys(accepted)) expect(accepted[address].entry).toBe(cells[address]);
  return Object.fromEntries(Object.entries(accepted).map(([address, { entry }]) => [address, entry]));
}

test('an acceptance moves with its cell, and back again', () => {
  const model = accepted();
  insertLines(select(model, 'A1'), 'row');
  expect(acceptedOf(model)).toEqual({ B3: '=A2+-1%' });
  select(model, 'B3').copy({ cut: true });
  select(model, 'D9').paste();
  expect(acceptedOf(model)).toEqual({ D9: '=A2+-1%' });
  select(model, 'A2').copy({ cut: true });
  select(model, 'C1').paste();
  expect(acceptedOf(model)).toEqual({ D9: '=C1+-1%' });
  for (let i = 0; i < 3; i++) model.undo();
  expect(acceptedOf(model)).toEqual({ B2: '=A1+-1%' });
});

test('it outlasts the renaming of what its formula refers to', () => {
  const model = accepted('=Model!A1+-tol');
  defineName(select(model, 'A1'), 'tol');
  updateName(model, { name: 'tol', meaning: 'Model!$A$1' }, 'slack');
  renameSheet(model, 0, 'Stack');
  expect(acceptedOf(model)).toEqual({ B2: '=Stack!A1+-slack' });
});

test('it lapses with its entry: undo brings it back, and typing the entry again does not', () => {
  const model = select(accepted(), 'B2');
  model.commit('=A1+-2%');
  expect(acceptedOf(model)).toEqual({});
  model.undo();
  expect(acceptedOf(model)).toEqual({ B2: '=A1+-1%' });
  model.redo();
  model.commit('=A1+-1%');
  expect(acceptedOf(model)).toEqual({});
});

test('a copy is not accepted', () => {
  const model = accepted('=$A$1+-1%');
  select(model, 'B2').copy();
  select(model, 'C2').paste();
  expect(Object.keys(acceptedOf(model))).toEqual(['B2']);
});

test('it is saved, grows, and can be withdrawn', () => {
  const model = accepted();
  acceptTraps(model, B2, ['division by zero']);
  const saved = readLeeway(new TextEncoder().encode(writeLeeway(model.document.data)));
  expect(saved.sheets[0].accepted).toEqual({ B2: { entry: '=A1+-1%', traps: ['plus-minus', 'division by zero'] } });
  withdrawAcceptance(model, B2);
  expect(writeLeeway(model.document.data)).not.toContain('accepted');
});

test('a fix of several cells is one step', () => {
  const model = accepted();
  applyFix(model, { label: 'Mend', edits: [B2, { ...B2, row: 2 }].map((cell) => ({ ...cell, entry: '1' })) });
  expect(cellsOf(model)).toEqual({ A1: '10', B2: '1', B3: '1' });
  model.undo();
  expect(cellsOf(model)).toEqual({ A1: '10', B2: '=A1+-1%' });
});
