import type { PrintSetup } from '../../workbook/sheet/print-setup';
import { roomOf } from './paper';

const LETTER_REGIONS = /^(US|CA|MX|PH|CL|CO)$/;
/** A sheet is shrunk unasked down to this, on upright paper and on its side. */
const LEAST_SCALE = { portrait: 0.8, landscape: 0.5 };
const FOOTER = '&L&F, &A&RPage &P of &N';

/** What makes a set-up the user's own. A print area or a page break alone does not. */
const LAYOUT_KEYS = ['paper', 'orientation', 'margins', 'scale', 'fit', 'header', 'footer'] as const;

export const hasLayout = (setup: PrintSetup): boolean => LAYOUT_KEYS.some((key) => setup[key] !== undefined);

/** One page across, while that stays legible. `width` is that of all that is printed, in pixels. */
export function fittedAcross(width: number, paper?: PrintSetup['paper']): Pick<PrintSetup, 'orientation' | 'fit'> {
  const orientation = (['portrait', 'landscape'] as const).find(
    (each) => roomOf({ paper, orientation: each }).width >= LEAST_SCALE[each] * width,
  );
  return { orientation: orientation ?? 'landscape', fit: orientation && { wide: 1, tall: 0 } };
}

/** A sheet's set-up, filled in where it says nothing. */
export function usualSetup(own: PrintSetup = {}, width: number, language: string): PrintSetup {
  const paper = own.paper ?? (LETTER_REGIONS.test(language.split('-')[1] ?? '') ? 'letter' : 'A4');
  return hasLayout(own) ? { ...own, paper } : { ...own, paper, ...fittedAcross(width, paper), footer: FOOTER };
}
