/** OpenFormula, as Excel would write it. */
import { quoteSheetName } from '../../language/address';
import type { NameList } from '../foreign/name-list';
import { excelReference, QUOTED, unquoted } from './references';

const WORD = String.raw`[\p{L}_\\][\p{L}\p{N}\p{M}_.\\?]*`;
const TOKEN = new RegExp(
  [
    String.raw`("(?:[^"]|"")*"|#[\w/]+[!?]?|[\d.]+(?:[Ee][-+]?\d+)?)`,
    String.raw`\[((?:${QUOTED}|[^\]'])*)\]`,
    String.raw`(${WORD})\s*\(`,
    String.raw`(?:\$?(${QUOTED})\.|\$([^\s$'.]+)\.)?(?:\$\$(${QUOTED})|(?:\$\$)?(${WORD}))`,
    '[^]',
  ].join('|'),
  'gu',
);
const SYMBOLS = new Map(Object.entries({ ';': ',', '|': ';', '~': ',', '!': ' ' }));
const VENDOR = /^(COM\.MICROSOFT\.|LEGACY\.|COM\.SUN\.STAR\.SHEET\.ADDIN\.ANALYSIS\.GET)/;

/** The functions that Excel knows by another name. With `LEGACY.` or `COM.MICROSOFT.`, a name is Excel's already. */
const RENAMED = new Map(
  Object.entries({
    CEILING: 'CEILING.MATH',
    FLOOR: 'FLOOR.MATH',
    CHISQDIST: 'CHISQ.DIST',
    CHISQINV: 'CHISQ.INV',
    FDIST: 'F.DIST',
    FINV: 'F.INV',
    FORMULA: 'FORMULATEXT',
    SKEWP: 'SKEW.P',
  }),
);

/** The last arguments, where OpenFormula may leave them out and Excel may not: how many there are in all, and their values. */
const DEFAULTS = new Map<string, readonly [count: number, ...last: string[]]>(
  Object.entries({
    ROUND: [2, '0'],
    ROUNDUP: [2, '0'],
    ROUNDDOWN: [2, '0'],
    IF: [2, 'TRUE'],
    NORMDIST: [4, 'TRUE'],
    GAMMADIST: [4, 'TRUE'],
    POISSON: [3, 'TRUE'],
    'CHISQ.DIST': [3, 'TRUE'],
    'F.DIST': [4, 'TRUE'],
    LOGNORMDIST: [3, '0', '1'],
    LOGINV: [3, '0', '1'],
  } as const),
);

interface Bracket {
  readonly name: string;
  /** Where in the output it opens. */
  readonly at: number;
  count: number;
  /** Excel joins ranges with the comma that also parts arguments. */
  unionFrom?: number;
  argumentFrom: number;
}

/** In the text that INDIRECT reads, a full stop follows the sheet. */
const withExcelSheet = (text: string): string =>
  text.replace(/^"\$?(.*?)\.(\$?[A-Za-z]{0,3}\$?\d*(?::\.?\$?[A-Za-z]{0,3}\$?\d*)?)"$/, (_, sheet, cells: string) => {
    return `"${sheet}!${cells.replace(':.', ':')}"`;
  });

export function excelFormula(written: string, home: string | undefined, names: NameList): string {
  const [start, syntax] = /^(?:(\w+):)?=?/.exec(written) ?? [''];
  const formula = written.slice(start.length);
  if (syntax === 'msoxl') return formula;
  const out: string[] = [];
  const open: Bracket[] = [];

  function endArgument(bracket: Bracket | undefined): void {
    if (bracket?.unionFrom === undefined || bracket.name === '') return;
    out[bracket.unionFrom] = `(${out[bracket.unionFrom]}`;
    out.push(')');
    bracket.unionFrom = undefined;
  }

  function close(): void {
    const bracket = open.pop();
    endArgument(bracket);
    const [count = 0, ...last] = DEFAULTS.get(bracket?.name ?? '') ?? [];
    if (bracket && bracket.count < count) out.push(`,${last.slice(bracket.count - count).join()}`);
    if (bracket?.name === 'LOGNORMDIST' && bracket.count === 4) out[bracket.at] = 'LOGNORM.DIST(';
  }

  for (const token of formula.matchAll(TOKEN)) {
    const [whole, literal, address, call, quotedSheet, sheet = quotedSheet, quotedName, name = quotedName] = token as (
      string | undefined
    )[];
    const inner = open.at(-1);
    if (literal) out.push(open.some((each) => each.name === 'INDIRECT') ? withExcelSheet(literal) : literal);
    else if (address !== undefined) out.push(excelReference(address, home));
    else if (name) out.push((sheet ? `${quoteSheetName(unquoted(sheet))}!` : '') + names.spell(unquoted(name)));
    else if (call || whole === '(') {
      const own = call?.toUpperCase() ?? '';
      const excels = RENAMED.get(own) ?? own.replace(VENDOR, '');
      open.push({ name: excels, at: out.length, count: 1, argumentFrom: out.push(`${excels}(`) });
    } else if (whole) {
      if (whole === ')') close();
      else if (inner && whole === '~') inner.unionFrom = inner.argumentFrom;
      else if (inner && whole === ';' && inner.name !== '{') {
        endArgument(inner);
        [inner.count, inner.argumentFrom] = [inner.count + 1, out.length + 1];
      } else if (whole === '{') open.push({ name: '{', at: out.length, count: 1, argumentFrom: out.length });
      else if (whole === '}') open.pop();
      out.push(SYMBOLS.get(whole) ?? whole);
    }
  }
  return out.join('');
}
