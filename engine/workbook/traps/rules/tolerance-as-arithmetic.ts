/** `r +-1%` is r − 0.01, and `10 +0.2/-0.1` is 8. This goes by the spelling, since the arithmetic is ordinary. */
import { symbolOf, tokenize, type Token } from '../../../language/tokens';
import type { Fix } from '../../results';
import { allPartsOf } from '../parts';
import { quote, replacing } from '../rewording';
import { SPELLING, type Rule, type Site, type Trap } from '../trap';

const SIGNS_MEET = /[-+−–]\s?[-+−–]|\/\s?[-+−–]| [-+−–][\d.]\S* [-+−–][\d.]/;

const isSign = (token: Token | undefined): boolean => symbolOf(token) === '+' || symbolOf(token) === '-';

/** `+-` or `-+`, with nothing between, or before a percentage. */
function plusMinusAt(site: Site, tokens: readonly Token[], i: number): Trap | undefined {
  const [first, second] = [tokens[i], tokens.at(i + 1)];
  const pair = symbolOf(first) + symbolOf(second);
  // Lotus's habit of `=+A1-+B1` has no space before its signs.
  const isMinusPlus = pair === '-+' && site.cell.text[first.start - 1] === ' ';
  if (!second || (pair !== '+-' && !isMinusPlus)) return undefined;
  if (first.end !== second.start && symbolOf(tokens.at(i + 3)) !== '%') return undefined;
  const signs = { start: first.start, end: second.end };
  return {
    key: 'plus-minus',
    warning: `In a formula, ${pair} ${isMinusPlus ? 'takes away a positive' : 'adds a negative'} number. It gives no tolerance.`,
    fixes: () => [replacing(site, signs, '±', 'Make it a tolerance'), replacing(site, signs, '-', 'Subtract')],
  };
}

/** For deviations that end the formula or an argument. The second one starts at or after `middle`. */
function asLimits(site: Site, first: Token, middle: Token, last: Token): Fix | undefined {
  const whole = allPartsOf(site.expression).find(
    ({ kind, start, end }) => kind === 'binary' && start < first.start && end === last.end,
  );
  if (!whole) return undefined;
  const { text } = site.cell;
  const nominal = text.slice(whole.start, first.start).trim();
  const deviations = [text.slice(first.start, middle.start), text.slice(middle.start, last.end).replace(/^\//, '')].map(
    (each) => each.trim(),
  );
  if (deviations.some((each) => each.includes('%'))) return undefined;
  const [low, high] = deviations[0].startsWith('+') ? deviations.toReversed() : deviations;
  return replacing(site, whole, `BETWEEN(${nominal}${low}, ${nominal}${high}, ${nominal})`, 'Make it a tolerance');
}

/** `+0.2/-0.1` and `+0.2 -0.1`, after a nominal. */
function deviationsAt(site: Site, tokens: readonly Token[], i: number): Trap | undefined {
  const { text } = site.cell;
  const standsApart = (at: number): boolean =>
    text[tokens[at].start - 1] === ' ' && tokens[at].end === tokens.at(at + 1)?.start;
  const afterNumber = (at: number): number => (symbolOf(tokens.at(at + 2)) === '%' ? at + 3 : at + 2);
  if (i === 0 || !isSign(tokens[i]) || /[^)%]/.test(symbolOf(tokens[i - 1]))) return undefined;
  const isDivided = symbolOf(tokens.at(afterNumber(i))) === '/';
  const second = afterNumber(i) + Number(isDivided);
  if (!isSign(tokens.at(second))) return undefined;
  const sizes = [tokens.at(i + 1), tokens.at(second + 1)];
  const areNumbers = sizes.every((token) => token?.kind === 'number');
  const isPair = isDivided
    ? areNumbers || (standsApart(i) && sizes.every((token) => token && token.kind !== 'symbol'))
    : areNumbers && standsApart(i) && standsApart(second) && symbolOf(tokens[i]) !== symbolOf(tokens[second]);
  if (!isPair || /[*/^]/.test(symbolOf(tokens.at(afterNumber(second))))) return undefined;
  const pair = text.slice(tokens[i].start, tokens[afterNumber(second) - 1].end);
  return {
    key: 'deviations',
    warning: `In a formula, ${quote(pair)} is ${isDivided ? 'a division' : 'a sum'}. It gives no tolerance.`,
    fixes: () => [
      asLimits(site, tokens[i], isDivided ? tokens[second - 1] : tokens[second], tokens[afterNumber(second) - 1]),
    ],
  };
}

export const TOLERANCE_AS_ARITHMETIC: Rule = {
  at: [SPELLING],
  look(site) {
    if (!SIGNS_MEET.test(site.cell.text)) return undefined;
    const tokens = tokenize(site.cell.text);
    return tokens.map((_, i) => plusMinusAt(site, tokens, i) ?? deviationsAt(site, tokens, i)).find(Boolean);
  },
};
