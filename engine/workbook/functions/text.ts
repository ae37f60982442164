import type { SpreadsheetFunction } from '../compile/call';
import { toNumber, toText } from '../compile/coercion';
import { join } from '../compile/phrases';
import { exactOf, failure, text, uncomputable, wholeNumber, type Single } from '../values/values';

/** A function of a text and some counts of characters. */
function ofText(
  name: string,
  parameters: readonly string[],
  summary: string,
  rule: (content: string, ...counts: number[]) => Single,
): SpreadsheetFunction {
  const compile: SpreadsheetFunction['compile'] = (call) =>
    call.onValues(([first, ...rest]) => {
      const content = toText(first);
      if (content.kind === 'error') return content;
      const counts: number[] = [];
      for (const number of rest.map((arg) => toNumber(call.builder, arg))) {
        if (number.kind === 'error') return number;
        const count = exactOf(number)?.trunc().toNumber();
        if (count === undefined) return uncomputable(`${name} needs counts with no tolerance.`);
        if (count < 0) return failure('#VALUE!', `${name} needs counts that are not negative.`);
        counts.push(count);
      }
      return rule(content.text, ...counts);
    });
  return { name, parameters, summary, compile };
}

export const TEXT_FUNCTIONS: readonly SpreadsheetFunction[] = [
  {
    name: 'CONCATENATE',
    parameters: ['text', '…'],
    summary: 'Joins texts, as & does.',
    compile: (call) => call.onValues((parts) => join(call.builder, parts)),
  },
  {
    name: 'VALUE',
    parameters: ['text'],
    summary: 'The number that a text spells.',
    compile: (call) => call.onNumbers(([number]) => number),
  },
  ofText('LEN', ['text'], 'The number of characters.', (content) => wholeNumber(content.length)),
  ofText('LEFT', ['text', '[count]'], 'The first characters.', (content, count = 1) => text(content.slice(0, count))),
  ofText('RIGHT', ['text', '[count]'], 'The last characters.', (content, count = 1) =>
    text(content.slice(Math.max(0, content.length - count))),
  ),
  ofText('MID', ['text', 'start', 'count'], 'Characters from a place, counted from 1.', (content, start, count) =>
    start < 1 ? failure('#VALUE!', 'MID counts from 1.') : text(content.slice(start - 1, start - 1 + count)),
  ),
  ofText('UPPER', ['text'], 'The text in capitals.', (content) => text(content.toUpperCase())),
  ofText('LOWER', ['text'], 'The text in small letters.', (content) => text(content.toLowerCase())),
  ofText('TRIM', ['text'], 'The text without spare spaces.', (content) =>
    text(content.split(' ').filter(Boolean).join(' ')),
  ),
];
