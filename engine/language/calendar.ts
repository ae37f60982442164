/** Excel counts days from the start of 1900, which it takes for a leap year. */
const DAY_MS = 86_400_000;
/** The serial number of 1 January 1970. */
const EPOCH = 25_569;
const FIRST_OF_MARCH_1900 = 61;
/** 31 December 9999 */
export const LAST_DAY = 2_958_465;

export const MONTH_NAMES =
  'January February March April May June July August September October November December'.split(' ');

export interface CalendarDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

/** A month or a day that is out of range runs over into the next. */
export function serialOf({ year, month, day }: CalendarDate): number {
  const first = new Date(0).setUTCFullYear(year, month - 1, 1) / DAY_MS + EPOCH;
  return (first < FIRST_OF_MARCH_1900 ? first - 1 : first) + day - 1;
}

export function dateOf(serial: number): CalendarDate {
  if (serial < FIRST_OF_MARCH_1900)
    return serial > 31 ? { year: 1900, month: 2, day: serial - 31 } : { year: 1900, month: 1, day: serial };
  const date = new Date((serial - EPOCH) * DAY_MS);
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
}

export const daysInMonth = (year: number, month: number): number =>
  serialOf({ year, month: month + 1, day: 1 }) - serialOf({ year, month, day: 1 });

/** From 0 for Sunday. */
export const weekdayOf = (serial: number): number => (((serial - 1) % 7) + 7) % 7;
