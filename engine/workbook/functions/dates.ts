import { Rational } from '../../interval/rational';
import { dateOf, daysInMonth, LAST_DAY, serialOf, weekdayOf, type CalendarDate } from '../../language/calendar';
import { Scalar } from '../../solver/scalar';
import type { SpreadsheetFunction } from '../compile/call';
import { dateTimeInText } from '../compile/text-number';
import { isTextual } from '../values/texts';
import { ofPlain, type PlainArguments } from './plain';

const fraction = (top: number, bottom: number): Scalar => Scalar.of(Rational.of(top, bottom));
const newYear = (year: number): number => serialOf({ year, month: 1, day: 1 });
const endsFebruary = ({ year, month, day }: CalendarDate): boolean => month === 2 && day === daysInMonth(year, 2);

function checked(args: PlainArguments, serial: number): number {
  args.need(serial >= 0 && serial <= LAST_DAY, 'a date from 1900 to 9999');
  return serial;
}

const dayAt = (args: PlainArguments, i: number): number => checked(args, args.whole(i));

function date(args: PlainArguments): number {
  const [year, month, day] = [0, 1, 2].map((i) => args.whole(i));
  args.need(year >= 0, 'a year that is not negative');
  return checked(args, serialOf({ year: year < 1900 ? year + 1900 : year, month, day }));
}

/** So many months on, on the same day or on `day`, if the month has it. */
function monthsOn(serial: number, months: number, day = dateOf(serial).day): number {
  const { year, month } = dateOf(serial);
  return serialOf({ year, month: month + months, day: Math.min(day, daysInMonth(year, month + months)) });
}

function dateDifference(args: PlainArguments): number {
  const [start, end, unit] = [dayAt(args, 0), dayAt(args, 1), args.text(2).toUpperCase()];
  const [from, to] = [dateOf(start), dateOf(end)];
  const months = 12 * (to.year - from.year) + to.month - from.month - Number(to.day < from.day);
  const years = Math.floor(months / 12);
  const since = (passed: number): number => end - serialOf({ ...from, month: from.month + passed });
  const counts = new Map(
    Object.entries({ Y: years, M: months, D: end - start, YM: months % 12, MD: since(months), YD: since(12 * years) }),
  );
  return (
    (start <= end ? counts.get(unit) : undefined) ?? args.fail('dates in order, and a unit such as "Y", "M" or "D"')
  );
}

const in360 = (from: CalendarDate, to: CalendarDate, first: number, last: number): number =>
  360 * (to.year - from.year) + 30 * (to.month - from.month) + last - first;

function days360(from: CalendarDate, to: CalendarDate, isEuropean: boolean): number {
  const first = endsFebruary(from) && !isEuropean ? 30 : Math.min(from.day, 30);
  return in360(from, to, first, isEuropean || first === 30 ? Math.min(to.day, 30) : to.day);
}

function actualYears(start: number, end: number): Scalar {
  const [from, to] = [dateOf(start), dateOf(end)];
  const years = to.year - from.year + 1;
  if (years === 1 || end > monthsOn(start, 12))
    return fraction((end - start) * years, newYear(to.year + 1) - newYear(from.year));
  const leapDays = [from.year, to.year]
    .filter((year) => daysInMonth(year, 2) === 29)
    .map((year) => serialOf({ year, month: 2, day: 29 }));
  return fraction(end - start, leapDays.some((day) => day >= start && day <= end) ? 366 : 365);
}

function yearFraction(args: PlainArguments): Scalar {
  const [start, end] = [dayAt(args, 0), dayAt(args, 1)].sort((a, b) => a - b);
  const [from, to, basis] = [dateOf(start), dateOf(end), args.whole(2)];
  args.need(basis >= 0 && basis <= 4, 'a basis from 0 to 4');
  if (basis === 1) return actualYears(start, end);
  if (basis === 2 || basis === 3) return fraction(end - start, basis === 2 ? 360 : 365);
  if (basis === 4 || !endsFebruary(from)) return fraction(days360(from, to, basis === 4), 360);
  return fraction(in360(from, to, 30, endsFebruary(to) ? 30 : to.day), 360);
}

/** The week is that of its Thursday. */
function isoWeekOf(serial: number): number {
  const thursday = serial + 3 - weekdayOf(serial - 1);
  return Math.floor((thursday - newYear(dateOf(thursday).year)) / 7) + 1;
}

function weekNumber(args: PlainArguments): number {
  const [serial, kind] = [dayAt(args, 0), args.whole(1, 1)];
  if (kind === 21) return isoWeekOf(serial);
  args.need(kind === 1 || kind === 2 || (kind >= 11 && kind <= 17), 'a kind of 1, 2, 11 to 17, or 21');
  const first = newYear(dateOf(serial).year);
  return Math.floor((serial - first + weekdayOf(first - (kind > 10 ? kind - 10 : kind - 1))) / 7) + 1;
}

function workingDays(args: PlainArguments): (serial: number) => boolean {
  const holidays = new Set(args.has(2) ? args.numbers(2).map((day) => args.wholeOf(day)) : []);
  return (serial) => weekdayOf(serial) % 6 !== 0 && !holidays.has(serial);
}

function networkDays(args: PlainArguments): number {
  const [start, end, isWorking] = [dayAt(args, 0), dayAt(args, 1), workingDays(args)];
  let count = 0;
  for (let day = Math.min(start, end); day <= Math.max(start, end); day++) count += Number(isWorking(day));
  return start <= end ? count : -count;
}

function workday(args: PlainArguments): number {
  const [count, isWorking] = [args.whole(1), workingDays(args)];
  let day = dayAt(args, 0);
  for (let left = Math.abs(count); left > 0; left -= Number(isWorking(day)))
    day = checked(args, day + Math.sign(count));
  return day;
}

function dateTimeAt(args: PlainArguments): Rational {
  args.need(isTextual(args.value(0)), 'text', '#VALUE!');
  const serial = dateTimeInText(args.text(0).trim());
  if (serial) return serial;
  // Of a text that Excel may read by its region, this says so.
  args.quantity(0);
  return args.fail('a date or a time', '#VALUE!');
}

/** By the local clock. */
function secondsNow(): number {
  const now = new Date();
  const day = serialOf({ year: now.getFullYear(), month: now.getMonth() + 1, day: now.getDate() });
  return ((day * 24 + now.getHours()) * 60 + now.getMinutes()) * 60 + now.getSeconds();
}

const FROM_THE_CLOCK = [
  ofPlain('TODAY()', 'The date on which the cell is calculated.', () => Math.floor(secondsNow() / 86_400)),
  ofPlain('NOW()', 'The date and time at which the cell is calculated.', () => fraction(secondsNow(), 86_400)),
].flat();

export const DATE_FUNCTIONS: readonly SpreadsheetFunction[] = [
  FROM_THE_CLOCK.map((definition): SpreadsheetFunction => ({ ...definition, isVolatile: true })),
  ofPlain('DATE(year, month, day)', 'A date, as a count of days from the start of 1900.', date),
  ofPlain('DATEVALUE(text)', 'The date that a text spells.', (args) => Scalar.of(dateTimeAt(args).floor())),
  ofPlain('TIMEVALUE(text)', 'The time of day that a text spells.', (args) =>
    Scalar.of(dateTimeAt(args).sub(dateTimeAt(args).floor())),
  ),
  ofPlain('YEAR(date)', 'The year of a date.', (args) => dateOf(dayAt(args, 0)).year),
  ofPlain('MONTH(date)', 'The month of a date, from 1 to 12.', (args) => dateOf(dayAt(args, 0)).month),
  ofPlain('DAY(date)', 'The day of the month.', (args) => dateOf(dayAt(args, 0)).day),
  ofPlain('EDATE(date, months)', 'The date so many months on.', (args) =>
    checked(args, monthsOn(dayAt(args, 0), args.whole(1))),
  ),
  ofPlain('EOMONTH(date, months)', 'The last day of the month, so many months on.', (args) =>
    checked(args, monthsOn(dayAt(args, 0), args.whole(1), 31)),
  ),
  ofPlain('DATEDIF(start, end, unit)', 'The whole years, months or days from one date to another.', dateDifference),
  ofPlain('DAYS360(start, end, [european])', 'The days from one date to another, at 30 to the month.', (args) =>
    days360(dateOf(dayAt(args, 0)), dateOf(dayAt(args, 1)), args.truth(2)),
  ),
  ofPlain('YEARFRAC(start, end, [basis])', 'The years between two dates.', yearFraction),
  ofPlain('WEEKNUM(date, [kind])', 'The week of the year.', weekNumber),
  ofPlain('ISOWEEKNUM(date)', 'The week of the year, by ISO 8601.', (args) => isoWeekOf(dayAt(args, 0))),
  ofPlain(
    'NETWORKDAYS(start, end, [{holidays}])',
    'The working days from one date to another, both counted.',
    networkDays,
  ),
  ofPlain('WORKDAY(start, days, [{holidays}])', 'The date so many working days on.', workday),
].flat();
