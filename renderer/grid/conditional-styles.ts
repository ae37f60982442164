import type { Area } from '../../editing/area';
import { formatAddress } from '../../engine/language/address';
import type { CellStyle, SheetData } from '../../engine/workbook/data';
import type { App } from '../kit/context';

/** What the conditional formats lay over the cells in view. The engine's worker works that out. */
export class ConditionalStyles {
  private answer: { data: SheetData; styles: Record<string, CellStyle> } | undefined;
  /** So that a cell whose look is the same gets the same object, and is not painted again. */
  private merged = new WeakMap<CellStyle, { own: CellStyle | undefined; both: CellStyle }>();
  private asked = '';
  private isAsking = false;

  constructor(
    private readonly app: App,
    private readonly onChange: () => void,
  ) {}

  over(own: CellStyle | undefined, data: SheetData, row: number, col: number): CellStyle | undefined {
    const laid =
      data.conditionalFormats && this.answer?.data === data ? this.answer.styles[formatAddress(row, col)] : undefined;
    if (!laid) return own;
    let known = this.merged.get(laid);
    if (!known || known.own !== own) this.merged.set(laid, (known = { own, both: { ...own, ...laid } }));
    return known.both;
  }

  /** To be called after each painting. It asks only if the answer may have changed. */
  async follow(sheet: number, areas: readonly Area[]): Promise<void> {
    const { document, engine } = this.app;
    const data = document.data.sheets[sheet];
    if (!data.conditionalFormats || this.isAsking) return;
    // Refinement can move the nominal of an unknown.
    const question = JSON.stringify([document.version, sheet, areas, engine.progress().state]);
    if (question === this.asked) return;
    this.asked = question;
    this.isAsking = true;
    const styles = await engine.ask(
      'conditionalStyles',
      areas.map((area) => ({ ...area, sheet })),
      data.conditionalFormats,
    );
    this.isAsking = false;
    if (styles) this.answer = { data, styles };
    else if (!engine.trouble()) this.asked = '';
    this.onChange();
  }
}
