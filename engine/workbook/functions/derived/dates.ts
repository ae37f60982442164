import { derived } from './define';

const SECONDS = 'needs serial>=0; seconds := ROUND(serial*86400, 0)';

// prettier-ignore
export const DERIVED_DATES = [
  derived('TIME(hour, minute, second)', 'seconds := 3600*TRUNC(hour)+60*TRUNC(minute)+TRUNC(second); needs seconds>=0; MOD(seconds, 86400)/86400', 'A time, as a share of a day.'),
  derived('HOUR(serial)', `${SECONDS}; MOD(INT(seconds/3600), 24)`, 'The hour of a time, from 0 to 23.'),
  derived('MINUTE(serial)', `${SECONDS}; MOD(INT(seconds/60), 60)`, 'The minute of a time.'),
  derived('SECOND(serial)', `${SECONDS}; MOD(seconds, 60)`, 'The second of a time.'),
  derived('DAYS(end, start)', 'TRUNC(end)-TRUNC(start)', 'The days from one date to another.'),
  derived('WEEKDAY(date, [kind=1])', 'k := TRUNC(kind); needs date>=0, OR(ABS(k-2)<=1, ABS(k-14)<=3); MOD(INT(date)-IF(k>10, k-9, MIN(k, 2)), 7)+(k<>3)', 'The day of the week: from 1 for Sunday, or with kind 2 for Monday.'),
].flat();
