import type { Network } from '../solver/network/network';
import type { Survey } from '../solver/network/survey';
import type { Cell } from './graph/cell';
import type { Sheet } from './graph/sheet';

/** A workbook as a network: what the parts of a model need of it. */
export interface Compiled {
  readonly network: Network;
  readonly survey: Survey;
  readonly sheets: readonly Sheet[];
  /** The cell of an input, an unknown or an assumption. */
  ownerOf(node: number): Cell | undefined;
}
