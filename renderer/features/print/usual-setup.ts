import { roomOf } from '../../../engine/formats/pages/paper';
import type { PrintSetup } from '../../../engine/workbook/sheet/print-setup';

const LETTER_REGIONS = /^(US|CA|MX|PH|CL|CO)$/;
/** A sheet is shrunk unasked down to this, on upright paper and on its side. */
const LEAST_SCALE = { portrait: 0.8, landscape: 0.5 };
const FOOTER = '&L&F, &A&RPage &P of &N';

/** What makes a set-up the user's own. A print area or a page break alone does not. */
const LAYOUT_KEYS = ['paper', 'orientation', 'margins', 'scale', 'fit', 'header', 'footer'] as const;

/** A sheet's set-up, filled in where it says nothing. `width` is that of all that it prints, in pixels. */
export function usualSetup(own: PrintSetup = {}, width: number, language: string): PrintSetup {
  const paper = own.paper ?? (LETTER_REGIONS.test(language.split('-')[1] ?? '') ? 'letter' : 'A4');
  if (LAYOUT_KEYS.some((key) => own[key] !== undefined)) return { ...own, paper };
  const orientation = (['portrait', 'landscape'] as const).find(
    (each) => roomOf({ paper, orientation: each }).width >= LEAST_SCALE[each] * width,
  );
  return {
    ...own,
    paper,
    orientation: orientation ?? 'landscape',
    fit: orientation && { wide: 1, tall: 0 },
    footer: FOOTER,
  };
}
