import type { Accessor, JSX } from 'solid-js';
import type { CellRef } from '../../../engine/workbook/data';
import type { Change } from '../../../engine/workbook/document/change';

/** One way for the dialog to propose entries. */
export interface Mode {
  View(): JSX.Element;
  /** What Apply would do. Nothing while there is no proved proposal. */
  changes: Accessor<Change[] | undefined>;
}

/** The checks to meet, or nothing while the mode is not shown. */
export type Chosen = Accessor<readonly CellRef[] | undefined>;
