import { atMeetings, type Rule, type Trap } from '../trap';
import { rangeOf } from '../varying';

const TRAP: Trap = {
  key: 'run-on digits',
  warning:
    'No sign stands between the two parts of this complex number. Where the second is not negative their digits run together, and the range leaves that out. Make it with COMPLEX.',
};

/** `R&X&"j"` spells 34j for 3 and 4, which Leeway takes for no number. */
export const RUN_ON_DIGITS: Rule = atMeetings(
  'run-on',
  ({ second }, site) =>
    () =>
      rangeOf(site, second).hi >= 0 ? [TRAP] : [],
);
