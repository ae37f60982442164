import type { WebContents } from 'electron';
import type { DesktopCalls } from '../../host/desktop-api';

const MICRONS_PER_MM = 1000;

/** The page draws its own margins, headers and footers, and names its paper in an `@page` rule. */
export function printCalls(contents: WebContents): Pick<DesktopCalls, 'print' | 'makePdf'> {
  return {
    print: ({ width, height, isLandscape }) =>
      new Promise((resolve, reject) => {
        const pageSize = { width: Math.round(width * MICRONS_PER_MM), height: Math.round(height * MICRONS_PER_MM) };
        contents.print(
          { pageSize, landscape: isLandscape, margins: { marginType: 'none' }, printBackground: true },
          (isPrinted, cause) => (isPrinted || /cancel/i.test(cause) ? resolve() : reject(new Error(`${cause}.`))),
        );
      }),
    makePdf: async () => new Uint8Array(await contents.printToPDF({ preferCSSPageSize: true, printBackground: true })),
  };
}
