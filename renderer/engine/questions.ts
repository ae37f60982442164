/** What the window may ask its engine about some cells. Each answer is worked out in the worker, and is plain data. */
import { cellCount, contains, positionsIn } from '../../editing/area';
import { FEW_CELLS } from '../../editing/cells';
import { guessChart, type Guess } from '../../engine/analysis/chart/guess';
import { sweepChoices, type SweepChoices } from '../../engine/analysis/chart/sweep-choices';
import { worstCaseOf, type WorstCase } from '../../engine/analysis/chart/worst-case';
import { conditionalStyles } from '../../engine/analysis/conditional-styles';
import type { CellRef, CellStyle } from '../../engine/workbook/data';
import type { Engine } from '../../engine/workbook/engine';
import { decimalsOf, type Decimals } from '../../engine/workbook/excerpts/decimals';
import { sortKeyOf, type SortKey } from '../../engine/workbook/excerpts/sort-key';
import { isAddend, totalOf, type Total } from '../../engine/workbook/excerpts/total';
import { valueEntryOf, type ValueEntry } from '../../engine/workbook/excerpts/value-entry';
import { cellsBehind, cellsUsing, type Cell } from '../../engine/workbook/graph/cell';
import type { CellResult, Witness } from '../../engine/workbook/results';
import type { ConditionalFormat } from '../../engine/workbook/sheet/conditional-format';
import { inShownUnit } from '../../engine/workbook/shown-unit';
import { cellKey, type Area, type BriefResult } from './protocol';
import { brief } from './reports';

/** More arrows than this could not be told apart. */
const MOST_LINKS = 2000;

/** `to` is computed from `from`. */
export interface Link {
  from: CellRef;
  to: CellRef;
}

export interface Links {
  links: Link[];
  isCutShort: boolean;
}

/** Each once, however the areas overlap. Large areas leave out their blanks. */
function cellsIn(engine: Engine, areas: readonly Area[]): CellRef[] {
  if (areas.reduce((sum, area) => sum + cellCount(area), 0) > FEW_CELLS) {
    return engine
      .filledCells()
      .filter((cell) => areas.some((area) => area.sheet === cell.sheet && contains(area, cell)));
  }
  const cells = areas.flatMap((area) => Array.from(positionsIn(area), (at) => ({ sheet: area.sheet, ...at })));
  return [...new Map(cells.map((cell) => [cellKey(cell), cell])).values()];
}

function resultsIn(engine: Engine, areas: readonly Area[], witness?: Witness): { cell: CellRef; result: CellResult }[] {
  const cells = cellsIn(engine, areas);
  const results = witness ? engine.resultsAt(witness, cells) : cells.map((cell) => engine.result(cell));
  return results.flatMap((result, index) => (result ? { cell: cells[index], result } : []));
}

function linksOf(engine: Engine, areas: readonly Area[], link: (cell: Cell) => Link[]): Links {
  const links: Link[] = [];
  for (const ref of cellsIn(engine, areas)) {
    const cell = engine.model.cellAt(ref);
    if (cell) links.push(...link(cell).slice(0, MOST_LINKS + 1));
    if (links.length > MOST_LINKS) break;
  }
  return { links: links.slice(0, MOST_LINKS), isCutShort: links.length > MOST_LINKS };
}

export const QUESTIONS = {
  /** Of the cells as they are shown, which may be at one case. */
  total(engine: Engine, areas: readonly Area[], witness?: Witness): Total {
    const found = resultsIn(engine, areas, witness);
    const total = totalOf(found.map(({ result }) => result));
    const first = found.find(({ result }) => isAddend(result));
    return total.sum && first ? { ...total, sum: inShownUnit(engine, first.cell, total.sum) } : total;
  },

  /** Of the cells that are worked out. What is typed as a value is its own. */
  values: (engine: Engine, areas: readonly Area[]): (CellRef & ValueEntry)[] =>
    resultsIn(engine, areas)
      .filter(({ cell, result }) => /^(=.|$)/s.test(engine.entryOf(cell)) || result.kind === 'unknown')
      .map(({ cell, result }) => ({ ...cell, ...valueEntryOf(engine, cell, result) })),

  limits: (engine: Engine, areas: readonly Area[]): (CellRef & { value: Decimals | string })[] =>
    resultsIn(engine, areas).map(({ cell, result }) => {
      const { error, lo, logical, alternatives, text = '' } = result;
      const words = error ?? alternatives?.join(' or ') ?? (lo === undefined ? text : undefined);
      const truth = logical ? (lo ? 'TRUE' : result.hi ? 'TRUE or FALSE' : 'FALSE') : undefined;
      return { ...cell, value: words ?? truth ?? decimalsOf(engine, cell, result) };
    }),

  sortKeys: (engine: Engine, areas: readonly Area[]): (CellRef & SortKey)[] =>
    resultsIn(engine, areas).map(({ cell, result }) => ({ ...cell, ...sortKeyOf(result) })),

  /** The first cell, if any, that has no entry and shows a part of another's array. */
  spilled: (engine: Engine, areas: readonly Area[]): CellRef[] =>
    cellsIn(engine, areas)
      .filter((cell) => engine.entryOf(cell) === '' && engine.result(cell))
      .slice(0, 1),

  /** The ranges as the sheet draws them, whatever case it shows. */
  shown: (engine: Engine, areas: readonly Area[]): { cell: CellRef; result: BriefResult }[] =>
    resultsIn(engine, areas).map(({ cell, result }) => ({ cell, result: brief(engine, cell, result) })),

  /** The areas are on one sheet, and these are its formats. */
  conditionalStyles: (
    engine: Engine,
    areas: readonly Area[],
    _witness?: Witness,
    formats: readonly ConditionalFormat[] = [],
  ): Record<string, CellStyle> => conditionalStyles(engine, areas[0]?.sheet ?? 0, formats, areas),

  precedents: (engine: Engine, areas: readonly Area[]): Links =>
    linksOf(engine, areas, (cell) => cellsBehind(cell.precedents).map(({ ref }) => ({ from: ref, to: cell.ref }))),

  dependents: (engine: Engine, areas: readonly Area[]): Links =>
    linksOf(engine, areas, (cell) => cellsUsing(cell).map(({ ref }) => ({ from: cell.ref, to: ref }))),

  lineChart: (engine: Engine, areas: readonly Area[]): Guess | string =>
    guessChart(engine, areas[0].sheet, areas, 'line'),

  scatterChart: (engine: Engine, areas: readonly Area[]): Guess | string =>
    guessChart(engine, areas[0].sheet, areas, 'scatter'),

  sweepChoices: (engine: Engine, areas: readonly Area[]): SweepChoices =>
    sweepChoices(engine, cellsIn(engine, areas)[0]),

  worstCase: (engine: Engine, areas: readonly Area[]): WorstCase => worstCaseOf(engine, cellsIn(engine, areas)[0]),
};

export type Question = keyof typeof QUESTIONS;
/** What a question needs besides its cells. */
export type Detail<Q extends Question> = Parameters<(typeof QUESTIONS)[Q]>[3];
export type Answer<Q extends Question> = ReturnType<(typeof QUESTIONS)[Q]>;
