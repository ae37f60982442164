import type { PrintSetup } from '../../workbook/sheet/print-setup';

export type Paper = NonNullable<PrintSetup['paper']>;
export type Margins = Required<NonNullable<PrintSetup['margins']>>;

export interface Size {
  readonly width: number;
  readonly height: number;
}

export const PIXELS_PER_MM = 96 / 25.4;

/** In millimetres, upright. The B sizes are the Japanese ones, as in Excel. */
const PAPER_SIZES: Record<Paper, readonly [number, number]> = {
  A3: [297, 420],
  A4: [210, 297],
  A5: [148, 210],
  B4: [257, 364],
  B5: [182, 257],
  letter: [215.9, 279.4],
  legal: [215.9, 355.6],
  tabloid: [279.4, 431.8],
};

/** Excel's. */
const USUAL_MARGINS: Margins = { top: 19.05, right: 17.78, bottom: 19.05, left: 17.78, header: 7.62, footer: 7.62 };

export const marginsOf = ({ margins }: PrintSetup): Margins => ({
  ...USUAL_MARGINS,
  ...margins,
  header: margins?.header ?? USUAL_MARGINS.header,
  footer: margins?.footer ?? USUAL_MARGINS.footer,
});

/** In millimetres, as it is turned. */
export function paperSizeOf({ paper = 'A4', orientation }: PrintSetup): Size {
  const [short, long] = PAPER_SIZES[paper];
  return orientation === 'landscape' ? { width: long, height: short } : { width: short, height: long };
}

/** In pixels, what lies within the margins. It is not positive if they leave nothing. */
export function roomOf(setup: PrintSetup): Size {
  const { width, height } = paperSizeOf(setup);
  const { top, right, bottom, left } = marginsOf(setup);
  return { width: (width - left - right) * PIXELS_PER_MM, height: (height - top - bottom) * PIXELS_PER_MM };
}
