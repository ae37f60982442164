/** While the pages stand in the document, they are all that printing it shows. */
import { paperSizeOf } from '../../../engine/formats/pages/paper';
import type { App } from '../../kit/context';
import { element } from './page-cells';
import type { Printout } from './printout';

export const MOST_PAGES = 500;

let takeDown = (): void => undefined;

export function layPages(printout: Printout): HTMLElement {
  takeDown();
  const { width, height } = paperSizeOf(printout.setup);
  const rule = new CSSStyleSheet();
  rule.replaceSync(`@page { size: ${width}mm ${height}mm; margin: 0 }`);
  const pages = element('printout', ...Array.from({ length: printout.count }, (_, index) => printout.page(index)));
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, rule];
  document.body.append(pages);
  takeDown = () => {
    pages.remove();
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((other) => other !== rule);
  };
  return pages;
}

export const removePages = (): void => takeDown();

/** False if the user cancels the choice of a file. A browser has no PDF of its own to give, and saves one from its print dialog. */
export async function press({ host, files, model }: App, printout: Printout, to: 'printer' | 'pdf'): Promise<boolean> {
  const pictures = [...layPages(printout).querySelectorAll('img')];
  await Promise.allSettled(pictures.map((picture) => picture.decode()));
  if (to === 'pdf' && host.makePdf) return files.exportAs(` ${model.sheetData.name}.pdf`, await host.makePdf());
  const { paper, orientation } = printout.setup;
  await host.print({ ...paperSizeOf({ paper }), isLandscape: orientation === 'landscape' });
  return true;
}
