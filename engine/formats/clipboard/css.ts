/** As much of CSS as spreadsheets write. Excel's has properties of its own, which a browser would drop. */

export type Declarations = Partial<Record<string, string>>;

const VALUE_PART = String.raw`"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|\\.`;
const DECLARATION = new RegExp(String.raw`(?<![\w-])([\w-]+)\s*:((?:${VALUE_PART}|[^;\\])*)`, 'gs');
const RULE = new RegExp(String.raw`(?<![\w.-])(\.?[\w-]+)\s*\{((?:${VALUE_PART}|[^}"'\\])*)\}`, 'gs');

export function parseDeclarations(text: string): Declarations {
  return Object.fromEntries(
    Array.from(text.matchAll(DECLARATION), ([, name, value]) => [name.toLowerCase(), value.trim()]),
  );
}

/** By the tag or class that ends each selector. */
export function parseRules(sheet: string): [selector: string, declarations: Declarations][] {
  return Array.from(sheet.matchAll(RULE), ([, selector, body]) => [selector, parseDeclarations(body)]);
}

/** A value without its quotation marks and escapes. Excel's escapes have four digits, whatever follows. */
export function unquoted(value: string): string {
  return value
    .replace(/^(["'])(.*)\1$/s, '$2')
    .replace(/\\(?:([\da-f]{4})|(.))/gis, (_, code?: string, sign: string = '') =>
      code ? String.fromCharCode(parseInt(code, 16)) : sign,
    );
}

/** The names that Excel writes in place of numbers. */
const COLOURS = new Map(
  Object.entries({
    black: '#000000',
    white: '#ffffff',
    red: '#ff0000',
    lime: '#00ff00',
    blue: '#0000ff',
    yellow: '#ffff00',
    fuchsia: '#ff00ff',
    aqua: '#00ffff',
    maroon: '#800000',
    green: '#008000',
    navy: '#000080',
    olive: '#808000',
    purple: '#800080',
    teal: '#008080',
    silver: '#c0c0c0',
    gray: '#808080',
  }),
);

/** The first colour in a value, as `#rrggbb`. */
export function colourIn(value = ''): string | undefined {
  const text = value.toLowerCase();
  const channels = /rgb\((\d+),\s*(\d+),\s*(\d+)\)/.exec(text)?.slice(1);
  if (channels)
    return `#${channels.map((level) => Math.min(Number(level), 255).toString(16).padStart(2, '0')).join('')}`;
  const digits = /#([\da-f]{6}|[\da-f]{3})\b/.exec(text)?.[1];
  if (digits) return `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}`;
  return text.split(/\s+/).flatMap((word) => COLOURS.get(word) ?? [])[0];
}

/** The first length in a value, in points. */
export function pointsIn(value = ''): number | undefined {
  const [, size, unit] = /(\d*\.?\d+)(pt|px)/.exec(value) ?? [];
  return size === undefined ? undefined : Number(size) * (unit === 'px' ? 0.75 : 1);
}
