import { broadcast } from '../compile/arrays';
import type { Call, SpreadsheetFunction } from '../compile/call';
import { mapEithers } from '../compile/choice';
import { toTruth } from '../compile/coercion';
import { whereDefined } from '../compile/definedness';
import { join, LONGEST_TEXT, TOO_LONG } from '../compile/phrases';
import { isTextual } from '../values/texts';
import { text, TRUE, type Failure, type Single, type Value } from '../values/values';
import { allCellsIn, cellsIn } from './lists';
import { ofPlain, type PlainArguments } from './plain';
import { when } from './steps';

/** What Windows's Western code page has from 128 to 159. The rest of it is as Unicode is. */
const WINDOWS = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ';

function countAt(args: PlainArguments, i: number, fallback = 0, least = 0): number {
  const count = args.whole(i, fallback);
  args.need(count >= least, least === 0 ? 'counts that are not negative' : 'places that count from 1', '#VALUE!');
  return count;
}

const endCount = (args: PlainArguments): number => countAt(args, 1, args.count > 1 ? 0 : 1);

/** Where the parts between the stars of a pattern first follow one another. */
function placeOfPattern(pattern: string, within: string, start: number): number {
  const parts = [''];
  for (const mark of pattern.match(/~[*?~]|[^]/g) ?? []) {
    if (mark === '*') parts.push('');
    else parts[parts.length - 1] += mark === '?' ? '[^]' : mark.slice(-1).replace(/[^\p{L}\d]/u, (sign) => `\\${sign}`);
  }
  let [first, from] = [-1, start];
  for (const part of parts) {
    const found = new RegExp(part, 'i').exec(within.slice(from));
    if (!found) return -1;
    if (first < 0) first = from + found.index;
    from += found.index + found[0].length;
  }
  return first;
}

function finding(placeOf: (sought: string, within: string, start: number) => number) {
  return (args: PlainArguments): number => {
    const [sought, within, start] = [args.text(0), args.text(1), countAt(args, 2, 1, 1) - 1];
    const place = start > within.length ? -1 : placeOf(sought, within, start);
    args.need(place >= 0, 'a text that is there to be found', '#VALUE!');
    return place + 1;
  };
}

function substitute(args: PlainArguments): string | Failure {
  const [content, old, replacement, instance] = [
    args.text(0),
    args.text(1),
    args.text(2),
    args.has(3) && countAt(args, 3, 1, 1),
  ];
  const pieces = old === '' ? [content] : content.split(old);
  if (instance === false)
    return pieces.length * replacement.length > 2 * LONGEST_TEXT ? TOO_LONG : pieces.join(replacement);
  if (instance >= pieces.length) return content;
  return pieces.slice(0, instance).join(old) + replacement + pieces.slice(instance).join(old);
}

function beside(side: 'before' | 'after') {
  return (args: PlainArguments): string | Single => {
    const [content, delimiter, instance] = [args.text(0), args.text(1), args.whole(2, 1)];
    args.need(instance !== 0, 'an instance other than 0', '#VALUE!');
    const [within, sought] = [content, delimiter].map((each) => (args.truth(3) ? each.toLowerCase() : each));
    const spans: [number, number][] = [];
    for (let at = within.indexOf(sought); at >= 0 && sought !== ''; at = within.indexOf(sought, at + sought.length))
      spans.push([at, at + sought.length]);
    if (instance < 0) spans.reverse();
    const [near, far] = instance < 0 ? [content.length, 0] : [0, content.length];
    if (args.truth(4)) spans.push([far, far]);
    const span = sought === '' ? [near, near] : spans.at(Math.abs(instance) - 1);
    if (span) return side === 'before' ? content.slice(0, span[0]) : content.slice(span[1]);
    args.need(args.has(5), 'a delimiter that is in the text', '#N/A');
    return args.value(5);
  };
}

function combined(lists: readonly (Single[] | Failure)[]): Single[] | Failure {
  return lists.find((list) => 'kind' in list) ?? lists.flatMap((list) => ('kind' in list ? [] : list));
}

function concat(call: Call): Value {
  const cells = combined(call.arrays().map(cellsIn));
  return 'kind' in cells ? cells : join(call.builder, cells);
}

function textJoin(call: Call): Value {
  const { builder } = call;
  const delimiters = allCellsIn(call.array(0));
  const ranges = call.expression.args.slice(2).map((_, i) => call.array(i + 2));
  const cells = combined(ranges.map(cellsIn));
  if ('kind' in delimiters) return delimiters;
  if ('kind' in cells) return cells;
  const isFilled = (cell: Single): boolean => cell.kind !== 'blank' && !(cell.kind === 'text' && cell.text === '');
  const joined = (parts: readonly Single[]): Single =>
    join(
      builder,
      parts.flatMap((part, i) => (i === 0 ? part : [delimiters[(i - 1) % delimiters.length], part])),
    );
  const withBlanks = (): Single => {
    const all = combined(ranges.map(allCellsIn));
    return 'kind' in all ? all : joined(all);
  };
  return broadcast([call.has(1) ? call.operand(1) : TRUE], ([skips]) =>
    when(
      builder,
      toTruth(builder, skips),
      () => mapEithers(builder, cells, (parts) => joined(parts.filter(isFilled))),
      withBlanks,
    ),
  );
}

function characterOf(args: PlainArguments, last: number): number {
  const code = args.whole(0);
  args.need(code >= 1 && code <= last && (code < 0xd8_00 || code > 0xdf_ff), 'the code of a character', '#VALUE!');
  return code;
}

function firstCodeOf(args: PlainArguments): number {
  const code = args.text(0).codePointAt(0) ?? -1;
  args.need(code >= 0, 'a character', '#VALUE!');
  return code;
}

function windowsCodeOf(code: number): number {
  const place = WINDOWS.indexOf(String.fromCodePoint(code));
  return place >= 0 ? 128 + place : code < 256 ? code : '?'.charCodeAt(0);
}

export const TEXT_FUNCTIONS: readonly SpreadsheetFunction[] = [
  {
    name: 'CONCATENATE',
    parameters: ['text', '…'],
    summary: 'Joins texts, as & does.',
    compile: (call: Call) => broadcast(call.operands(), (parts) => join(call.builder, parts)),
  },
  { name: 'CONCAT', parameters: ['text', '…'], summary: 'Joins texts and ranges.', compile: concat },
  {
    name: 'TEXTJOIN',
    parameters: ['delimiter', 'skip_empty', 'text', '…'],
    summary: 'Joins texts and ranges, with a delimiter between them.',
    compile: textJoin,
  },
  {
    name: 'VALUE',
    parameters: ['text'],
    summary: 'The number that a text spells.',
    compile: (call: Call) => call.onNumbers(([number]) => number),
  },
  ofPlain('T(value)', 'The value if it is text, and else empty text.', (args) =>
    isTextual(args.value(0)) ? args.value(0) : whereDefined(args.builder, [args.value(0)], text('')),
  ),
  ofPlain('HYPERLINK(address, [shown])', 'What a link shows. Leeway does not follow it.', (args) =>
    args.value(args.has(1) ? 1 : 0),
  ),
  ofPlain('LEN(text)', 'The number of characters.', (args) => args.text(0).length),
  ofPlain('LEFT(text, [count])', 'The first characters.', (args) => args.text(0).slice(0, endCount(args))),
  ofPlain('RIGHT(text, [count])', 'The last characters.', (args) =>
    args.text(0).slice(Math.max(0, args.text(0).length - endCount(args))),
  ),
  ofPlain('MID(text, start, count)', 'Characters from a place, counted from 1.', (args) =>
    args
      .text(0)
      .slice(countAt(args, 1, 0, 1) - 1)
      .slice(0, countAt(args, 2)),
  ),
  ofPlain('REPLACE(text, start, count, new_text)', 'The text with some characters replaced.', (args) => {
    const [content, start] = [args.text(0), countAt(args, 1, 0, 1) - 1];
    return content.slice(0, start) + args.text(3) + content.slice(start + countAt(args, 2));
  }),
  ofPlain('SUBSTITUTE(text, old_text, new_text, [instance])', 'The text with one part put for another.', substitute),
  ofPlain(
    'FIND(sought, text, [start])',
    'The place of one text in another.',
    finding((sought, within, start) => within.indexOf(sought, start)),
  ),
  ofPlain(
    'SEARCH(sought, text, [start])',
    'As FIND, in either letter case and with the wildcards * and ?.',
    finding(placeOfPattern),
  ),
  ofPlain(
    'TEXTBEFORE(text, delimiter, [instance], [any_case], [at_end], [if_missing])',
    'What stands before a delimiter.',
    beside('before'),
  ),
  ofPlain(
    'TEXTAFTER(text, delimiter, [instance], [any_case], [at_end], [if_missing])',
    'What stands after a delimiter.',
    beside('after'),
  ),
  ofPlain('REPT(text, count)', 'The text, so many times.', (args) =>
    args.text(0).length * countAt(args, 1) > LONGEST_TEXT
      ? TOO_LONG
      : args.text(0).repeat(Math.min(countAt(args, 1), LONGEST_TEXT)),
  ),
  ofPlain(
    'EXACT(text, other)',
    'TRUE if two texts are the same, in letter case too.',
    (args) => args.text(0) === args.text(1),
  ),
  ofPlain('UPPER(text)', 'The text in capitals.', (args) => args.text(0).toUpperCase()),
  ofPlain('LOWER(text)', 'The text in small letters.', (args) => args.text(0).toLowerCase()),
  ofPlain('PROPER(text)', 'The text with a capital at the start of each word.', (args) =>
    args
      .text(0)
      .toLowerCase()
      .replaceAll(/(?<!\p{L})\p{L}/gu, (letter) => letter.toUpperCase()),
  ),
  ofPlain('TRIM(text)', 'The text without spare spaces.', (args) => args.text(0).split(' ').filter(Boolean).join(' ')),
  ofPlain('CLEAN(text)', 'The text without control characters.', (args) => args.text(0).replaceAll(/[^ -\uFFFF]/g, '')),
  ofPlain('CHAR(code)', 'The character of a code from 1 to 255, as in Windows.', (args) => {
    const code = characterOf(args, 255);
    return WINDOWS[code - 128] ?? String.fromCodePoint(code);
  }),
  ofPlain('CODE(text)', 'The code of the first character, as in Windows.', (args) => windowsCodeOf(firstCodeOf(args))),
  ofPlain('UNICHAR(code)', 'The character of a Unicode number.', (args) =>
    String.fromCodePoint(characterOf(args, 0x10_ff_ff)),
  ),
  ofPlain('UNICODE(text)', 'The Unicode number of the first character.', firstCodeOf),
].flat();
