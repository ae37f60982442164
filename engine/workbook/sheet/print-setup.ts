import { columnsProblem, followRanges, linesProblem, rangeProblem, rowsProblem, type Relocation } from './places';
import { between, countBelow, flag, listOf, oneOf, shape, size, text } from './rules';

export const PAPERS = ['A3', 'A4', 'A5', 'B4', 'B5', 'letter', 'legal', 'tabloid'] as const;

export interface PrintSetup {
  paper?: (typeof PAPERS)[number];
  orientation?: 'portrait' | 'landscape';
  /** In millimetres. `header` and `footer` are measured from the paper's edge. */
  margins?: { top: number; right: number; bottom: number; left: number; header?: number; footer?: number };
  /** In percent. */
  scale?: number;
  /** In place of `scale`, the most pages across and down. 0 is any number. */
  fit?: { wide: number; tall: number };
  /** The ranges to print. Without any, all that is filled. */
  areas?: string[];
  /** On every page: such as `1:2`, and `A:A`. */
  repeatRows?: string;
  repeatColumns?: string;
  /** The rows (`21:21`) and columns (`H:H`) that start a page. */
  breaks?: string[];
  /** In Excel's codes: `&L`, `&C` and `&R` start a part, `&P` is the page, and so on. */
  header?: string;
  footer?: string;
  gridlines?: boolean;
  /** Row numbers and column letters. */
  headings?: boolean;
  /** Within the margins. */
  centered?: { across?: boolean; down?: boolean };
  /** Which way the pages run first. Without one, down. */
  order?: 'down' | 'across';
}

const pages = countBelow(32_768);

export const printProblem = shape(
  {},
  {
    paper: oneOf(...PAPERS),
    orientation: oneOf('portrait', 'landscape'),
    margins: shape({ top: size, right: size, bottom: size, left: size }, { header: size, footer: size }),
    scale: between(10, 400),
    fit: shape({ wide: pages, tall: pages }),
    areas: listOf(rangeProblem),
    repeatRows: rowsProblem,
    repeatColumns: columnsProblem,
    breaks: listOf(linesProblem),
    header: text,
    footer: text,
    gridlines: flag,
    headings: flag,
    centered: shape({}, { across: flag, down: flag }),
    order: oneOf('down', 'across'),
  },
);

export function followPrint(setup: PrintSetup, to: Relocation): PrintSetup {
  return {
    ...setup,
    areas: setup.areas && followRanges(setup.areas, to),
    repeatRows: setup.repeatRows && to.range(setup.repeatRows),
    repeatColumns: setup.repeatColumns && to.range(setup.repeatColumns),
    breaks: setup.breaks && followRanges(setup.breaks, to),
  };
}
