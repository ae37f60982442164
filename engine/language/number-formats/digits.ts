/** Formats of `0`, `#` and `?`: fixed, scientific and fractions. Like Excel, they round a number's first 15 digits. */
import { Rational } from '../../interval/rational';
import { literalOf, type Token } from './tokens';

const FILLERS: Record<Token, string | undefined> = { '0': '0', '?': ' ', '#': '' };
const TEN = Rational.of(10);
const MOST_DENOMINATOR_DIGITS = 4;

const isPlace = (token: Token | undefined): boolean => token === '0' || token === '#' || token === '?';
const placesIn = (tokens: readonly Token[]): number => tokens.filter(isPlace).length;
const digitsOf = (whole: bigint): string => (whole === 0n ? '' : String(whole));

/** The first place takes all the digits that the others have no room for. */
function fillWhole(tokens: readonly Token[], digits: string, isGrouped = false): string {
  const first = tokens.findIndex(isPlace);
  let [written, used] = ['', 0];
  const put = (digit: string): void => {
    const hasComma = isGrouped && used > 0 && used % 3 === 0 && /\d/.test(digit);
    written = digit + (hasComma ? ',' : '') + written;
    used++;
  };
  for (let i = tokens.length - 1; i >= 0; i--) {
    if (isPlace(tokens[i])) put(digits.at(-1 - used) ?? FILLERS[tokens[i]] ?? '');
    else written = literalOf(tokens[i]) + written;
    while (i === first && used < digits.length) put(digits[digits.length - 1 - used]);
  }
  return first < 0 ? written + digits : written;
}

function fillDecimals(tokens: readonly Token[], digits: string): string {
  const needed = digits.replace(/0+$/, '');
  let used = 0;
  return tokens.map((token) => (isPlace(token) ? (needed[used++] ?? FILLERS[token]) : literalOf(token))).join('');
}

function split(tokens: readonly Token[], at: number): [Token[], Token[]] {
  return at < 0 ? [[...tokens], []] : [tokens.slice(0, at), tokens.slice(at + 1)];
}

function writeFixed(tokens: readonly Token[], size: Rational, isGrouped: boolean): string {
  const point = tokens.indexOf('.');
  const [before, after] = split(tokens, point);
  const unit = 10n ** BigInt(placesIn(after));
  const { n } = size.mul(Rational.of(unit)).round();
  const decimals = fillDecimals(after, String(unit + (n % unit)).slice(1));
  return fillWhole(before, digitsOf(n / unit), isGrouped) + (point < 0 ? '' : `.${decimals}`);
}

/** Several places before the point make the exponent a multiple of their number. */
function writeScientific(tokens: readonly Token[], at: number, size: Rational): string {
  const [mantissa, exponent] = split(tokens, at);
  const [step, decimals] = split(mantissa, mantissa.indexOf('.')).map(placesIn);
  const decade = size.isZero() ? 0 : Number(size.toNumber().toExponential().split('e')[1]);
  let power = step === 0 ? decade + 1 : step * Math.floor(decade / step);
  const rounded = size.mul(TEN.pow(decimals - power)).round();
  if (rounded.compare(TEN.pow(step + decimals)) >= 0) power += Math.max(step, 1);
  const sign = power < 0 ? '-' : tokens[at].endsWith('+') ? '+' : '';
  const digits = writeFixed(
    size.isZero() ? mantissa.map((token, i) => (token === '#' && i < step ? '0' : token)) : mantissa,
    size.mul(TEN.pow(-power)),
    false,
  );
  return digits + tokens[at][0] + sign + fillWhole(exponent, String(Math.abs(power)));
}

function nearestDenominator(x: number, largest: number): number {
  const missOf = (denominator: number): number => Math.abs(x - Math.round(x * denominator) / denominator);
  let best = 1;
  for (let denominator = 2; denominator <= largest; denominator++)
    if (missOf(denominator) < missOf(best)) best = denominator;
  return best;
}

function writeFraction(tokens: readonly Token[], slash: number, size: Rational): string | undefined {
  const start = tokens.findLastIndex((token, i) => i < slash && !isPlace(token)) + 1;
  const end = [...tokens, ''].findIndex((token, i) => i > slash && !/^[\d#?]$/.test(token));
  const [lead, top, bottom] = [tokens.slice(0, start), tokens.slice(start, slash), tokens.slice(slash + 1, end)];
  const fixed = Number(bottom.join(''));
  if (bottom.length === 0 || (!fixed && bottom.length > MOST_DENOMINATOR_DIGITS)) return undefined;
  const denominator = BigInt(fixed || nearestDenominator(size.toNumber() % 1, 10 ** bottom.length - 1));
  const { n } = size.mul(Rational.of(denominator)).round();
  const isMixed = lead.some(isPlace);
  const numerator = isMixed ? n % denominator : n;
  const fraction = `${fillWhole(top, String(numerator))}/${String(denominator).padEnd(bottom.includes('?') ? bottom.length : 0)}`;
  const whole = fillWhole(lead, isMixed ? (n === 0n ? '0' : digitsOf(n / denominator)) : '');
  return (
    whole +
    (isMixed && numerator === 0n ? ' '.repeat(fraction.length) : fraction) +
    tokens.slice(end).map(literalOf).join('')
  );
}

/** For a number that is not negative. */
export function writeDigits(section: readonly Token[], x: number): string | undefined {
  if (!section.some(isPlace)) return section.map(literalOf).join('');
  let size = Rational.fromDecimal(x.toPrecision(15)) ?? Rational.ZERO;
  let isGrouped = false;
  const tokens: Token[] = [];
  for (const [i, token] of section.entries()) {
    if (token === '%') size = size.mul(TEN.pow(2));
    if (token !== ',' || !isPlace(tokens.at(-1))) tokens.push(token);
    else if (isPlace(section[i + 1])) isGrouped = true;
    else size = size.mul(TEN.pow(-3));
  }
  const exponent = tokens.findIndex((token) => /^e[+-]$/i.test(token));
  if (exponent >= 0) return writeScientific(tokens, exponent, size);
  const slash = tokens.findIndex((token, i) => token === '/' && isPlace(tokens[i - 1]));
  return slash < 0 ? writeFixed(tokens, size, isGrouped) : writeFraction(tokens, slash, size);
}

/** The decimals of a format that writes nothing but a rounded number. */
export function decimalsOf(pattern: string): number | undefined {
  const match = /^(?:#,#)?#*0+(?:\.(0+#*|#+))?$/.exec(pattern);
  return match ? (match.at(1)?.length ?? 0) : undefined;
}
