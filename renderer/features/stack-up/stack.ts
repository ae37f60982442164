/** A stack-up as the dialog holds it. Sizes and zones are entries, as typed. */

export const STEP_KINDS = {
  dimension: 'Dimension',
  radius: 'Radius of a hole or pin',
  position: 'Position',
  profile: 'Profile, runout or form',
  shift: 'Shift of a pin in a hole',
} as const;

export type StepKind = keyof typeof STEP_KINDS;

/** A feature of size. It is entered once, so that its radius, its bonus and its shift are of one part. */
export interface Part {
  readonly id: number;
  name: string;
  kind: 'hole' | 'pin';
  size: string;
}

/** Each kind reads only some of these, so nothing typed is lost by trying another kind. */
export interface Step {
  name: string;
  kind: StepKind;
  direction: 1 | -1;
  /** A dimension, or a zone. */
  value: string;
  outside: string;
  /** Of a position. Without one there is no bonus. */
  material?: 'MMC' | 'LMC';
  /** The ids of parts: that of a radius or a bonus, and the two of a shift. */
  part?: number;
  hole?: number;
  pin?: number;
}

export interface Stack {
  name: string;
  /** Of every size that is typed without one. It may be empty. */
  unit: string;
  parts: Part[];
  steps: Step[];
  least: string;
  most: string;
}

export const newStep = (direction: Step['direction']): Step => ({
  name: '',
  kind: 'dimension',
  direction,
  value: '',
  outside: '',
});

export const newStack = (): Stack => ({
  name: 'Gap',
  unit: 'mm',
  parts: [],
  steps: [newStep(1), newStep(-1), newStep(-1)],
  least: '',
  most: '',
});

export const nameOfPart = ({ name, kind, id }: Part): string =>
  name.trim() || `${kind === 'hole' ? 'Hole' : 'Pin'} ${id}`;
