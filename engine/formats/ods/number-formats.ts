import type { XmlElement } from '../foreign/xml-element';

const COLOURS = new Map(Object.entries({ '#ff0000': '[Red]', '#0000ff': '[Blue]', '#00ff00': '[Green]' }));
const DATE_PARTS = new Map(
  Object.entries({
    year: ['yy', 'yyyy'],
    month: ['m', 'mm'],
    day: ['d', 'dd'],
    'day-of-week': ['ddd', 'dddd'],
    hours: ['h', 'hh'],
    minutes: ['m', 'mm'],
    seconds: ['s', 'ss'],
    'am-pm': ['AM/PM', 'AM/PM'],
    'text-content': ['@', '@'],
    boolean: ['General', 'General'],
  }),
);

const times = (mark: string, count = 0): string => mark.repeat(Math.max(0, Math.min(count, 30)));

function digitsOf(part: XmlElement): string {
  const places = part.number('decimal-places');
  const isGrouped = part.flag('grouping');
  const whole = times('0', part.number('min-integer-digits'));
  const shown = part.number('min-decimal-places') ?? (part.get('decimal-replacement') === '' ? 0 : places);
  const decimals = places ? `.${times('0', shown)}${times('#', places - (shown ?? 0))}` : '';
  return (isGrouped ? whole.padStart(4, '#').replace(/...$/, ',$&') : whole || '#') + decimals;
}

function codeOf(part: XmlElement, style: XmlElement): string {
  switch (part.name) {
    case 'number': {
      const isGeneral =
        part.get('decimal-places') === undefined && !part.flag('grouping') && style.name === 'number-style';
      if (isGeneral && (part.number('min-integer-digits') ?? 1) <= 1) return 'General';
      return digitsOf(part) + times(',', Math.round(Math.log10(part.number('display-factor') ?? 1) / 3));
    }
    case 'scientific-number': {
      const padding = times('#', (part.number('exponent-interval') ?? 1) - 1);
      return `${padding}${digitsOf(part)}E+${times('0', part.number('min-exponent-digits') ?? 2)}`;
    }
    case 'fraction': {
      const under = part.get('denominator-value') ?? times('?', part.number('min-denominator-digits') ?? 1);
      return `${part.get('min-integer-digits') ? '# ' : ''}${times('?', part.number('min-numerator-digits') ?? 1)}/${under}`;
    }
    case 'text':
    case 'currency-symbol': {
      const literal = style.name === 'percentage-style' ? /[^%]+/g : /.+/g;
      return part.text.replace(literal, (text) =>
        /^[-/:() ]+$/.test(text) ? text : `"${text.replaceAll('"', '"\\""')}"`,
      );
    }
    case 'text-properties':
      return COLOURS.get(part.get('color') ?? '') ?? '';
    default: {
      const code = DATE_PARTS.get(part.name)?.[Number(part.get('style') === 'long')] ?? '';
      if (part.name === 'hours' && style.get('truncate-on-overflow') === 'false') return `[${code}]`;
      const places = times('0', part.number('decimal-places'));
      return code + (part.flag('textual') ? 'mm' : '') + (places && `.${places}`);
    }
  }
}

const sectionOf = (style: XmlElement | undefined): string =>
  style?.children().reduce((code, part) => code + codeOf(part, style), '') ?? 'General';

/** A number style as an Excel format. It may hand the values that meet a condition to others. */
export function formatOf(style: XmlElement, find: (name: string | undefined) => XmlElement | undefined): string {
  const maps = style.children('map');
  const conditions = maps.map((map) => map.get('condition')?.replace('value()', '') ?? '');
  const isUsual = ['>=0', '>0,<0', '>0,<0,=0'].includes(conditions.join());
  const sections = maps.map(
    (map, i) => (isUsual ? '' : `[${conditions[i]}]`) + sectionOf(find(map.get('apply-style-name'))),
  );
  return style.name === 'text-style' && !isUsual ? '@' : [...sections, sectionOf(style)].join(';');
}
