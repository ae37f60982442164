/** A place in the text of a value, and the three ways in which reading one can go wrong. */
import type { Entry, ErrorCode } from '../syntax';

export type Invalid = Entry & { kind: 'invalid' };
export type Value = Entry & { kind: 'number' | 'input' | 'unknown' };

/** One way to write a value. It gives nothing if the text is not written that way. */
export type Form = (reader: Reader) => Value | undefined;

/** Thrown where a value is plainly meant and is wrong. `readWith` turns it into an entry. */
export class Malformed extends Error {
  constructor(
    message: string,
    readonly code: ErrorCode = '#VALUE!',
  ) {
    super(message);
  }
}

export const DECIMAL_COMMA = 'Write a decimal point, not a comma, and no thousands separator: 25.4 or 1000.';

export const twoReadings = (first: string, second: string): string =>
  `This could be read in two ways. Write ${first}, or ${second}. For text, start with '.`;

export class Reader {
  /** The text has shown itself to be a value, so what is left over is an error and does not make a label of it. */
  isCommitted = false;
  /** Why the text is refused, should all of it turn out to be a value. With words after it, it is still a label. */
  objection?: string;
  /** A diameter sign came first. */
  isDiameter = false;

  constructor(
    readonly text: string,
    public at = 0,
  ) {}

  /** A reader at the same place, for one form to try. */
  branch(): Reader {
    const other = new Reader(this.text, this.at);
    other.objection = this.objection;
    other.isDiameter = this.isDiameter;
    return other;
  }

  get rest(): string {
    this.skipSpaces();
    return this.text.slice(this.at);
  }

  get isAfterSpace(): boolean {
    this.skipSpaces();
    return this.text[this.at - 1] === ' ';
  }

  take(token: string): boolean {
    this.skipSpaces();
    const isThere = this.text.startsWith(token, this.at);
    if (isThere) this.at += token.length;
    return isThere;
  }

  takeMatch(pattern: RegExp): RegExpExecArray | null {
    const match = pattern.exec(this.rest);
    this.at += match?.[0].length ?? 0;
    return match;
  }

  /** As `takeMatch`, for a pattern that says itself which spaces may come first. */
  takeAdjacent(pattern: RegExp): RegExpExecArray | null {
    const match = pattern.exec(this.text.slice(this.at));
    this.at += match?.[0].length ?? 0;
    return match;
  }

  object(reason: string): void {
    this.objection ??= reason;
  }

  finish(): void {
    const { rest, objection } = this;
    if (/^,\d/.test(rest)) throw new Malformed(DECIMAL_COMMA);
    if (rest !== '') throw new Malformed(`“${rest.slice(0, 30)}” is not understood here. Is it a unit?`);
    if (objection) throw new Malformed(objection);
  }

  skipSpaces(): void {
    while (this.text[this.at] === ' ') this.at++;
  }
}

/** One spelling for each dash, space, prime and sign. */
const SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/[\u200b\u2060\u00ad]/g, ''],
  [/\s+/g, ' '],
  [/[\u2010-\u2015−﹣˗]/g, '-'],
  [/[⁄∕]/g, '/'],
  [/[′’´]/g, "'"],
  [/[″”“]|''/g, '"'],
  [/˚/g, '°'],
  [/[〜∼]/g, '~'],
  [/[ø⌀∅⊘]/g, 'Ø'],
  [/\+ ?\/? ?-|-\/\+|∓/g, '±'],
  [/…(?= ?[-+.\d∞])/g, '..'],
];
/** Full-width characters, and fractions such as ½. */
const COMPOSED = /[\uff01-\uff5e¼-¾⅐-⅞]/g;
const MAY_BE_RESPELT = /[^ -~±°µΩ]|  |''|\+ ?\/? ?-|-\/\+/;

function normalised(text: string): string {
  if (!MAY_BE_RESPELT.test(text)) return text.trim();
  const plain = text.replace(/\d(?=[¼-¾⅐-⅞])/g, '$& ').replace(COMPOSED, (typed) => typed.normalize('NFKC'));
  return SPELLINGS.reduce((spelled, [pattern, spelling]) => spelled.replace(pattern, spelling), plain).trim();
}

export function readWith<T>(read: (reader: Reader) => T, text: string): T | Invalid {
  try {
    return read(new Reader(normalised(text)));
  } catch (error) {
    if (error instanceof Malformed) return { kind: 'invalid', code: error.code, message: error.message };
    throw error;
  }
}
