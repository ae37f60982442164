/** Headers and footers are kept in Excel's codes, such as `&LBracket&RPage &P of &N`. */

/** Each is still in codes, but for the `&L`, `&C` or `&R` that starts it. */
export type Sections = Record<'left' | 'center' | 'right', string>;

export type Fields = Readonly<Record<'page' | 'pages' | 'date' | 'time' | 'file' | 'sheet', string>>;

const STARTS = { left: '&L', center: '&C', right: '&R' } as const;
const SECTIONS = Object.keys(STARTS) as (keyof Sections)[];
const FIELDS = new Map<string, keyof Fields>([
  ['P', 'page'],
  ['N', 'pages'],
  ['D', 'date'],
  ['T', 'time'],
  ['F', 'file'],
  ['A', 'sheet'],
]);

/** A font, a size, a colour, or one letter. */
const CODE = /&(?:"[^"]*"|\d+|K[\dA-F+-]{6}|.)/gis;

export const asHeaderText = (text: string): string => text.replaceAll('&', '&&');

export function splitSections(codes = ''): Sections {
  const sections: Sections = { left: '', center: '', right: '' };
  let current: keyof Sections = 'center';
  for (const [piece] of codes.matchAll(new RegExp(`${CODE.source}|[^&]+`, 'gis'))) {
    const started = SECTIONS.find((section) => STARTS[section] === piece.toUpperCase());
    if (started) current = started;
    else sections[current] += piece;
  }
  return sections;
}

export function joinSections(sections: Sections): string {
  return SECTIONS.map((section) => sections[section] && STARTS[section] + sections[section]).join('');
}

/** A section as it is printed. Codes for fonts and pictures give nothing. */
export function fillFields(section: string, fields: Fields): string {
  return section.replace(CODE, (code) => {
    const field = FIELDS.get(code.slice(1).toUpperCase());
    return field ? fields[field] : code === '&&' ? '&' : '';
  });
}

/** As Excel's dialog shows them, so that an ampersand can be typed as itself. */
const TYPED_FIELDS: Fields = {
  page: '&[Page]',
  pages: '&[Pages]',
  date: '&[Date]',
  time: '&[Time]',
  file: '&[File]',
  sheet: '&[Tab]',
};

export const typedSection = (section: string): string => fillFields(section, TYPED_FIELDS);

export function sectionTyped(text: string): string {
  return text.replace(/&(?:\[\w+\])?/g, (found) => {
    const letter = [...FIELDS].find(([, field]) => TYPED_FIELDS[field].toLowerCase() === found.toLowerCase())?.[0];
    return letter ? `&${letter}` : asHeaderText(found);
  });
}
