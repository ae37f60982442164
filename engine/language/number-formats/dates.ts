import { dateOf, LAST_DAY, MONTH_NAMES, weekdayOf } from '../calendar';
import { literalOf, type Token } from './tokens';

const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
const SECONDS_IN: Record<string, number> = { h: 3600, m: 60, s: 1 };

const isCode = (token: Token): boolean => /^\[?[ymdhs]+]?$/.test(token);
const padded = (count: number, length: number): string => String(count).padStart(length, '0');

/** An m is minutes after hours or before seconds, and else a month. */
function isMinutes(codes: readonly Token[], at: number): boolean {
  const [before, after] = [codes.slice(0, at).findLast(isCode), codes.slice(at + 1).find(isCode)];
  return codes[at].length <= 2 && (before?.includes('h') === true || after?.includes('s') === true);
}

export function writeDate(section: readonly Token[], serial: number): string | undefined {
  if (serial >= LAST_DAY + 1 || section.some((token) => token === '#' || token === '?')) return undefined;
  const codes = section.map((token) => token.toLowerCase());
  const decimals = codes.filter((code) => code === '0').length;
  const ticks = Math.round(serial * 86_400 * 10 ** decimals);
  const seconds = Math.floor(ticks / 10 ** decimals);
  const days = Math.floor(seconds / 86_400);
  const { year, month, day } = dateOf(days);
  const hour = Math.floor(seconds / 3600) % 24;
  const hasHalves = codes.includes('am/pm') || codes.includes('a/p');
  const fraction = Array.from(padded(ticks % 10 ** decimals, decimals));

  const written = codes.map((code, i) => {
    const { length } = code;
    if (code === '0') return fraction.shift();
    if (code === 'am/pm' || code === 'a/p') return (length > 3 ? 'AM/PM' : section[i]).split('/')[Number(hour >= 12)];
    if (!isCode(code)) return literalOf(section[i]);
    if (code.startsWith('[')) return padded(Math.floor(seconds / SECONDS_IN[code[1]]), length - 2);
    const width = Math.min(length, 2);
    if (code[0] === 'y') return length > 2 ? year : padded(year % 100, 2);
    if (code[0] === 'd')
      return length > 2 ? WEEKDAYS[weekdayOf(days)].slice(0, length > 3 ? undefined : 3) : padded(day, width);
    if (code[0] === 'h') return padded(hasHalves ? hour % 12 || 12 : hour, width);
    if (code[0] === 's' || isMinutes(codes, i)) return padded(Math.floor(seconds / SECONDS_IN[code[0]]) % 60, width);
    return length > 2
      ? MONTH_NAMES[month - 1].slice(0, length === 3 ? 3 : length === 5 ? 1 : undefined)
      : padded(month, width);
  });
  return written.join('');
}
