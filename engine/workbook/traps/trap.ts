/** A trap is a formula that is valid but probably not what was meant. A rule finds one kind of them. */
import type { Expression } from '../../language/syntax';
import type { Network } from '../../solver/network/network';
import type { Cell } from '../graph/cell';
import type { References } from '../graph/references';
import type { Meeting } from '../values/meetings';
import type { Suspicion, Trap } from '../values/suspicion';
import type { Value } from '../values/values';

export type { Suspicion, Trap };

/** One step of a formula, just after it has been compiled. */
export interface Site {
  readonly cell: Cell;
  readonly references: References;
  readonly network: Network;
  /** An operator, the name of a function, or `RESULT`. */
  readonly step: string;
  readonly expression: Expression;
  /** False within the meaning of a name or the body of a derived function, whose spans are not of the cell's entry. */
  readonly isInEntry: boolean;
  /** By place. A function leaves out those that it did not look at. */
  readonly operands: readonly (Value | undefined)[];
  /** The operands that a function read as whole ranges. */
  readonly wholes?: readonly (Value | undefined)[];
  readonly result: Value;
  readonly meetings: readonly Meeting[];
}

/** The last step of every formula: its value, in the unit that its cell shows. */
export const RESULT = '(result)';
/** As `RESULT`, for a rule that goes by the formula's text alone. What is clean in one row is not read again in the next. */
export const SPELLING = '(spelling)';
/** Any step that has `meetings`. */
export const MEETING = '(meeting)';
/** Any function that has `wholes`. */
export const RANGE = '(range)';
/** Any step that gives a number, but for arithmetic on bare numbers, which is most of a large sheet. */
export const MEASURE = '(measure)';

export interface Rule {
  /** The steps that it looks at. It is not shown arithmetic on bare numbers, unless the formula has a ±. */
  readonly at: readonly string[];
  look(site: Site): Trap | Suspicion | undefined;
}

const MOST_WATCHED = 200;

/** Each suspect is asked again after each edit, so a sheet that has many takes on no more for a remote chance. */
export const isCrowded = ({ cell }: Site): boolean =>
  cell.sheet.suspects.size >= MOST_WATCHED && !cell.sheet.suspects.has(cell);

/** A rule about each of several things in a step. */
export function atEach<Thing>(
  at: Rule['at'],
  thingsIn: (site: Site) => readonly Thing[],
  look: (thing: Thing, site: Site) => Trap | Suspicion | undefined,
): Rule {
  return {
    at,
    look(site) {
      const found: (Trap | Suspicion)[] = [];
      for (const thing of thingsIn(site)) {
        const finding = look(thing, site);
        if (finding) found.push(finding);
      }
      if (found.length <= 1) return found.at(0);
      return () => found.flatMap((each) => (typeof each === 'function' ? [...each()] : each));
    },
  };
}

/** A rule about each meeting of one kind. */
export function atMeetings<Kind extends Meeting['kind']>(
  kind: Kind,
  look: (meeting: Meeting & { kind: Kind }, site: Site) => Trap | Suspicion | undefined,
): Rule {
  const isOfKind = (meeting: Meeting): meeting is Meeting & { kind: Kind } => meeting.kind === kind;
  return atEach([MEETING], ({ meetings }) => meetings.filter(isOfKind), look);
}
