import type { Interval } from '../../interval/interval';
import type { Circuit } from './circuit';
import type { Enclosure } from './enclosure';
import type { Box, Input } from './inputs';

/** What is proved of a target over one box. */
export interface Assessment {
  readonly range: Interval;
  readonly isDefined: boolean;
  /** Holds its value for the central part, if it surely has one. */
  readonly central?: Interval;
  /** Of the numbers that cancel in it. */
  readonly size: number;
  readonly slopes?: readonly Interval[];
  /** Several pieces of a MAX or MIN may lead in the box, and the slopes hold those of each. */
  readonly isKinked?: boolean;
  /** Whether it rises or falls all the way along an input, though which it does may depend on the others. */
  readonly peaksAtEnds?: (axis: number) => boolean;
}

/** A quantity whose ends are sought. */
export interface Target {
  readonly circuit: Circuit;
  /** Those of the circuit, then any others that it needs. */
  readonly inputs: readonly Input[];
  /** It may skip values between two that it takes, by a step in its own formula or in a gain of the circuit. */
  readonly hasJumps: boolean;
  /** Its slopes get sharper as its range does. */
  readonly isRatio: boolean;
  /** For the part at the centre of the box. */
  valueAt(box: Box, enclosure: Enclosure): Interval | undefined;
  /** `known` holds its range already. Slopes are dear, and are left out if what comes before them `isEnough`. */
  assess(box: Box, enclosure: Enclosure, known: Interval, isEnough?: (sofar: Assessment) => boolean): Assessment;
}
