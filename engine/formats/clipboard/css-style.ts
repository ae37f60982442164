import { SIDES, STYLE_RULES, type Border, type CellStyle } from '../../workbook/sheet/style';
import { colourIn, pointsIn, unquoted, type Declarations } from './css';

const [BLACK, WHITE] = ['#000000', '#ffffff'];
const unless = <T>(usual: T, value: T): T | undefined => (value === usual ? undefined : value);

/** Black on white is left unsaid, so that it follows the theme. So is whatever a file could not hold. */
export function styleOf(css: Declarations, format: string | undefined): CellStyle | undefined {
  const borders = SIDES.flatMap((side) => {
    const border = borderOf(css[`border-${side}`] ?? css.border);
    return border ? [[side, border]] : [];
  });
  const style: Partial<Record<keyof CellStyle, unknown>> = {
    font: css['font-family'] && unquoted(css['font-family'].split(',')[0].trim()),
    size: pointsIn(css['font-size']),
    color: unless(BLACK, colourIn(css.color)),
    bold: /bold|[6-9]00/.test(css['font-weight'] ?? ''),
    italic: css['font-style'] === 'italic',
    underline: css['text-decoration']?.includes('underline'),
    strike: css['text-decoration']?.includes('line-through'),
    fill: unless(WHITE, colourIn(css['background-color'] ?? css.background)),
    borders: borders.length > 0 && Object.fromEntries(borders),
    align: css['text-align'],
    valign: unless('bottom', css['vertical-align']),
    wrap: css['white-space'] === 'normal',
    indent: Number(css['mso-char-indent-count']),
    rotation: Number(css['mso-rotate']),
    format,
  };
  const members = Object.entries(style).filter(([key, value]) => value && !STYLE_RULES[key as keyof CellStyle](value));
  return members.length > 0 ? Object.fromEntries(members) : undefined;
}

function borderOf(value = ''): Border | undefined {
  const pattern = /solid|hairline|double|dotted|dash/.exec(value)?.[0];
  if (!pattern || value.includes('transparent')) return undefined;
  const color = unless(BLACK, colourIn(value));
  return { line: lineOf(pattern, value), ...(color && { color }) };
}

function lineOf(pattern: string, value: string): Border['line'] {
  if (pattern === 'double' || pattern === 'dotted') return pattern;
  if (pattern === 'dash') return 'dashed';
  // Excel's three weights are 0.5, 1 and 1.5 pt, and the others' 1, 2 and 3 px.
  const weight = (pointsIn(value) ?? 0) / (value.includes('px') ? 0.75 : 0.5);
  return weight < 1.5 ? 'thin' : weight < 2.5 ? 'medium' : 'thick';
}
