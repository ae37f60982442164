import { SIDES, type Border, type CellStyle, type Font } from '../../workbook/sheet/style';
import { MM_PER_INCH, PIXELS_PER_POINT } from '../foreign/excel-codes';
import { said } from '../foreign/said';
import { validStyle } from '../foreign/style-book';
import type { WorkbookDraft } from '../foreign/workbook-draft';
import type { XmlElement } from '../foreign/xml-element';
import { formatOf } from './number-formats';

const PIXELS_IN = new Map(
  Object.entries({ in: 96, cm: 960 / MM_PER_INCH, mm: 96 / MM_PER_INCH, pt: PIXELS_PER_POINT, pc: 16, px: 1 }),
);
const ALIGNMENTS = new Map<string | undefined, CellStyle['align']>([
  ['start', 'left'],
  ['left', 'left'],
  ['justify', 'left'],
  ['center', 'center'],
  ['end', 'right'],
  ['right', 'right'],
]);
const PIXELS_PER_INDENT = 13;
const DEEPEST_PARENT = 32;

/** Gives a style's property by its group and name, such as `text` and `color`. */
export type Properties = (group: string, name: string) => string | undefined;

export function pixelsOf(length: string | undefined): number | undefined {
  const [, number, unit] = /^(-?[\d.]+)(\w\w)/.exec(length ?? '') ?? [];
  const pixels = Number(number) * (PIXELS_IN.get(unit) ?? NaN);
  return Number.isFinite(pixels) ? pixels : undefined;
}

/** Such as `0.74pt solid #000000`. */
function borderOf(written = 'none'): Border | undefined {
  if (/none|hidden/.test(written)) return undefined;
  const points = (pixelsOf(written) ?? 1) / PIXELS_PER_POINT;
  const weight = points < 1.2 ? 'thin' : points < 2.2 ? 'medium' : 'thick';
  const line = /double/.test(written)
    ? 'double'
    : /dash/.test(written)
      ? 'dashed'
      : /dot/.test(written)
        ? 'dotted'
        : weight;
  return { line, ...said({ color: /#[\da-f]{6}/i.exec(written)?.[0].toLowerCase() }) };
}

/** The styles of an .ods file, from both of the parts that have them. */
export class OdsStyles {
  /** By their element's name or their family, and their own name. */
  private readonly named = new Map<string, XmlElement>();
  private readonly known = new Map<string, CellStyle | undefined>();

  constructor(private readonly book: WorkbookDraft) {}

  /** Takes a list of styles, fonts or master pages. */
  add(list: XmlElement): void {
    for (const style of list.children()) {
      const kind = style.get('family') ?? (style.name.endsWith('-style') ? 'data' : style.name);
      for (const name of [style.get('display-name'), style.get('name') ?? ''])
        if (name !== undefined) this.named.set(`${kind} ${name}`, style);
    }
    const { font, size } = this.fontOf(this.properties('table-cell', 'Default'));
    this.book.styles.usualFont = validStyle({ font, size });
  }

  find(kind: string, name: string | undefined): XmlElement | undefined {
    return name === undefined ? undefined : this.named.get(`${kind} ${name}`);
  }

  properties(family: string, name: string | undefined): Properties {
    return propertiesOf([...this.lineage(family, name), this.find(family, '')]);
  }

  ofCell(name = 'Default'): CellStyle | undefined {
    if (!this.known.has(name)) {
      const lineage = this.lineage('table-cell', name);
      this.known.set(name, this.book.styles.keep(this.styleOf(this.properties('table-cell', name), lineage)));
    }
    return this.known.get(name);
  }

  /** What a conditional format lays over a cell. */
  overlayOf(name: string | undefined): CellStyle {
    const lineage = this.lineage('table-cell', name).filter((style) => style.get('name') !== 'Default');
    const { color, bold, italic, underline, strike, fill, borders } = this.styleOf(propertiesOf(lineage), lineage);
    return validStyle(said({ color, bold, italic, underline, strike, fill, borders }) ?? {});
  }

  /** What a style does not say is not set. */
  fontOf(property: Properties): Font {
    const text = (name: string): string | undefined => property('text', name);
    const isOn = (name: string, off: RegExp): boolean | undefined => {
      const value = text(name);
      return value === undefined ? undefined : !off.test(value);
    };
    const family =
      this.find('font-face', text('font-name'))?.get('font-family') ?? text('font-family') ?? text('font-name');
    const [pixels, position = ''] = [pixelsOf(text('font-size')), text('text-position')];
    return {
      font: family?.split(',')[0].replaceAll("'", ''),
      size: pixels && Math.round((10 * pixels) / PIXELS_PER_POINT) / 10,
      color: text('color')?.toLowerCase(),
      bold: isOn('font-weight', /normal|[1-5]00/),
      italic: isOn('font-style', /normal/),
      underline: isOn('text-underline-style', /none/),
      strike: isOn('text-line-through-style', /none/),
      script: /^(sub|-)/.test(position) ? 'sub' : /^(super|[1-9])/.test(position) ? 'super' : undefined,
    };
  }

  /** A style, its parent, and so on. */
  private lineage(family: string, name: string | undefined): XmlElement[] {
    const styles: XmlElement[] = [];
    let style = this.find(family, name);
    for (; style && styles.length < DEEPEST_PARENT; style = this.find(family, style.get('parent-style-name')))
      styles.push(style);
    return styles;
  }

  private styleOf(property: Properties, lineage: readonly XmlElement[]): CellStyle {
    const cell = (name: string): string | undefined => property('table-cell', name);
    const data = this.find('data', lineage.map((style) => style.get('data-style-name')).find(Boolean));
    const angle = Number.parseFloat(cell('rotation-angle') ?? '0');
    const valign = cell('vertical-align');
    if (borderOf(cell('diagonal-bl-tr')) ?? borderOf(cell('diagonal-tl-br'))) this.book.leaveOut('diagonal borders', 0);
    return {
      ...this.fontOf(property),
      fill: cell('background-color')?.toLowerCase(),
      borders: said(
        Object.fromEntries(SIDES.map((side) => [side, borderOf(cell(`border-${side}`) ?? cell('border'))])),
      ),
      align:
        cell('text-align-source') === 'value-type' ? undefined : ALIGNMENTS.get(property('paragraph', 'text-align')),
      valign: valign === 'top' || valign === 'middle' ? valign : undefined,
      wrap: cell('wrap-option') === 'wrap',
      indent: Math.round((pixelsOf(property('paragraph', 'margin-left')) ?? 0) / PIXELS_PER_INDENT),
      rotation: angle > 180 ? angle - 360 : angle,
      format: data && formatOf(data, (name) => this.find('data', name)),
    };
  }
}

function propertiesOf(styles: readonly (XmlElement | undefined)[]): Properties {
  return (group, name) =>
    styles.map((style) => style?.child(`${group}-properties`).get(name)).find((value) => value !== undefined);
}
