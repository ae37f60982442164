/** An allocation as a dialog shows it: plain data, with a caption for each cell. */
import { finish } from '../../solver/work';
import type { CellRef, WorkbookData } from '../../workbook/data';
import { DEFAULT_SECONDS, refineFor, type Engine } from '../../workbook/engine';
import { captionOf, standingOf, VERDICT_TITLES } from '../../workbook/wording';
import { adjustablesUnder } from './adjustable';
import { allocate, checksOf, provingEngineOf, type Allocation } from './allocate';
import { causeOf } from './obstacle';

export interface CheckChoice {
  readonly cell: CellRef;
  readonly caption: string;
  /** Its verdict or its error, in a word or two. */
  readonly state: string;
  readonly isChosen: boolean;
}

export interface Proposal extends Allocation {
  /** All that reach the chosen checks, locked or not. */
  readonly inputs: readonly { cell: CellRef; caption: string }[];
}

/** Every check. Chosen are those that fail; with none, the others that do not pass; and if all pass, all. */
export function checkChoicesIn(engine: Engine): CheckChoice[] {
  const checks = checksOf(engine);
  refineFor(engine, DEFAULT_SECONDS, { only: checks });
  const results = checks.map((check) => engine.result(check));
  const causes = results.map(causeOf);
  const failing = results.map((result, i) => result?.verdict === 'fail' || causes[i] === 'no solution');
  const chosen = [failing, causes.map(Boolean)].find((choice) => choice.includes(true));
  return checks.map((cell, i) => ({
    cell,
    caption: captionOf(engine, cell),
    state: results[i]?.error ?? VERDICT_TITLES[standingOf(results[i] ?? {})],
    isChosen: chosen?.[i] ?? true,
  }));
}

export function proposalFor(
  data: WorkbookData,
  checks: readonly CellRef[],
  onProgress: (share: number) => void,
): Proposal {
  const engine = provingEngineOf(data);
  const inputs = adjustablesUnder(data, engine.model, checks).map(({ cell }) => ({
    cell,
    caption: captionOf(engine, cell),
  }));
  return { ...finish(allocate(data, { checks, engine, onProgress })), inputs };
}
