const DAY = 86_400_000;

/** The days from day zero to a date, a time, or both, as ISO 8601 writes them. The clock's zone is passed over. */
export function serialOf(iso: string, dayZero = '1899-12-30'): number {
  const [, date = dayZero, hours = 0, minutes = 0, seconds = 0] =
    /^(\d{4}-\d\d-\d\d)?T?(?:(\d\d):(\d\d)(?::([\d.]+))?)?(?:Z|[-+]\d\d:\d\d)?$/.exec(iso.trim()) ?? ['', 'no date'];
  return (Date.parse(date) - Date.parse(dayZero)) / DAY + daysIn(Number(hours), Number(minutes), Number(seconds));
}

const daysIn = (hours: number, minutes: number, seconds: number): number =>
  (3600 * hours + 60 * minutes + seconds) / (DAY / 1000);

/** The days in a duration such as `PT36H30M00S`. */
export function daysOf(duration: string): number {
  const parts = /^(-?)P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?$/.exec(duration);
  if (!parts) return NaN;
  const [days, hours, minutes, seconds] = parts.slice(2).map((part: string | undefined) => Number(part ?? 0));
  return (parts[1] ? -1 : 1) * (days + daysIn(hours, minutes, seconds));
}
