import { Engine, refineFor } from '../../engine/workbook/engine';
import { gridOf, ladderOf, LOSSES, networkOf, pipesOf, stagesOf, trussOf } from '../solver/implicit/models';
import { medianTime, row } from './measure';

/** The time to load a model and to close one cell, or all of them. Infinite if any is left loose. */
function timeToClose(entries, cell, runs = 3) {
  const names = Object.keys(entries);
  const data = {
    sheets: [{ name: 'Model', cells: Object.fromEntries(names.map((name, i) => [`B${i + 1}`, entries[name]])) }],
    names: Object.fromEntries(names.map((name, i) => [name, `Model!B${i + 1}`])),
  };
  let isTight = true;
  const close = () => {
    const engine = new Engine(data);
    const only = cell && [engine.locate(cell)];
    refineFor(engine, 300, { only });
    isTight &&= (only ?? engine.filledCells()).every((ref) => engine.result(ref).tight !== false);
  };
  const ms = medianTime(close, runs, runs > 1 ? 1 : 0);
  return isTight ? ms : Infinity;
}

export function run() {
  const grid = timeToClose(networkOf(gridOf(10)), 'v_45');
  const ladder = timeToClose(networkOf(ladderOf(50)), 'v_50');
  row('One node of a resistor grid of 100', grid, 'the reach', 1000, 1);
  row('The end of a ladder of 50', ladder, 'the reach', 1000, 1);
  row('A force in a truss of 200 unknowns', timeToClose(trussOf(50), 'F_100'), 'the reach', 1000, 1);
  row('Four transistor stages, every cell', timeToClose(stagesOf(4)), 'the reach', 1000, 1);
  row('Two loops of pipes, every cell', timeToClose(pipesOf(LOSSES.hazen)), 'the reach', 1000, 1);
  row(
    'Every voltage and current of the grid',
    timeToClose(networkOf(gridOf(10), 'currents'), undefined, 1),
    'one node',
    grid,
    10,
  );
  // The response of a network costs the cube of its size.
  row('The end of a ladder of 500', timeToClose(networkOf(ladderOf(500)), 'v_500', 1), 'of 50', ladder, 100);
  row('One node of a grid of 1,024', timeToClose(networkOf(gridOf(32)), 'v_500', 1), 'of 100', grid, 100);
}
