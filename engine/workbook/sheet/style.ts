import { between, colour, flag, listOf, oneOf, shape, size, text, type Rule } from './rules';

export type RangeDisplay = 'limits' | 'deviations' | 'percent';

/** Colours are `#rrggbb`. */
export interface Font {
  /** A family, such as `Arial`. */
  font?: string;
  /** In points. */
  size?: number;
  color?: string;
  bold?: boolean;
  italic?: boolean;
  underline?: boolean;
  strike?: boolean;
  script?: 'sub' | 'super';
}

const BORDER_LINES = ['thin', 'medium', 'thick', 'dashed', 'dotted', 'double'] as const;
export const SIDES = ['top', 'right', 'bottom', 'left'] as const;
export type Side = (typeof SIDES)[number];

export interface Border {
  line: (typeof BORDER_LINES)[number];
  /** Without one, that of plain text. */
  color?: string;
}

export interface CellStyle extends Font {
  fill?: string;
  /** Where two cells give one edge a border, the heavier is drawn. */
  borders?: Partial<Record<Side, Border>>;
  align?: 'left' | 'center' | 'right';
  /** Without one, at the bottom, as in Excel. */
  valign?: 'top' | 'middle' | 'bottom';
  wrap?: boolean;
  /** In Excel's steps, each about as wide as a letter. */
  indent?: number;
  /** Of text, in degrees anticlockwise. */
  rotation?: number;
  /** An Excel number format. */
  format?: string;
  display?: RangeDisplay;
}

/** A stretch of a cell's text. What it sets overrides the cell's style, so `bold: false` has a meaning here. */
export interface TextRun extends Font {
  text: string;
}

/** What a row, column or cell has unless it says otherwise. Lengths are pixels. */
export interface SheetDefaults extends Pick<Font, 'font' | 'size'> {
  width?: number;
  height?: number;
}

/** An empty style is not kept, so this one stands for it where a cell must not take its row's or column's. */
export const PLAIN_STYLE: CellStyle = { bold: false };

/** Runs are written for one entry, and say nothing of another. */
export function runsSpell(runs: readonly TextRun[], entry: string | undefined): boolean {
  const spelt = runs.map((run) => run.text).join('');
  return entry === spelt || entry === `'${spelt}`;
}

export const displayProblem = oneOf('limits', 'deviations', 'percent');

const FONT_RULES: Record<keyof Font, Rule> = {
  font: text,
  size: between(1, 409),
  color: colour,
  bold: flag,
  italic: flag,
  underline: flag,
  strike: flag,
  script: oneOf('sub', 'super'),
};

const borderProblem = shape({ line: oneOf(...BORDER_LINES) }, { color: colour });

export const STYLE_RULES: Record<keyof CellStyle, Rule> = {
  ...FONT_RULES,
  fill: colour,
  borders: shape({}, Object.fromEntries(SIDES.map((side) => [side, borderProblem]))),
  align: oneOf('left', 'center', 'right'),
  valign: oneOf('top', 'middle', 'bottom'),
  wrap: flag,
  indent: between(0, 250),
  rotation: between(-90, 90),
  format: text,
  display: displayProblem,
};

export const styleProblem = shape({}, STYLE_RULES);
export const runsProblem = listOf(shape({ text }, FONT_RULES));
export const defaultsProblem = shape({}, { width: size, height: size, font: FONT_RULES.font, size: FONT_RULES.size });
