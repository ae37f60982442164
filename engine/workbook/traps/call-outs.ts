/** Text from a drawing that stands for a value, though only its place among numbers shows that. */

const LONGEST = 60;

/** `⌖ Ø0.2 A B C`, `↧5` */
const SYMBOL = /^[⌖⌭⌯⌰⌓⌒⏥⏤⟂⊥∥∠◎○↗↧⌴⌵□Øø⌀∅][^\p{L}\d]*Ø? ?\.?\d/iu;
const CHAMFER = /^[\d.]+ ?[x×] ?\d\d°/i;
/** `see dwg`, `same as above`, a ditto mark */
const REFERRAL =
  /^\(?(?:(?:see|ask|as per|per|refer to|same as) (?!.*:$)\S|as (?:above|below|drawn|req)|(?:ditto|same|["〃”?])\)?$)/i;
/** `O.5`, `1O`, `l.5 mm` and `1..5`, but not `O2`. */
const MISTYPED =
  /^[-+]?(?=.*\d)(?:(?=.*[Ool])(?:\d[\dO]*|[\dOol]*[.,][\dOol]+)|\d+[.,]{2}\d+)(?: ?(?:mm|[µu]m|in|"))?(?: ?±.*)?$/;
/** Each gives a size, but may as well head the rows below it. */
const CODES = [
  // Threads: `M6x20`, `1/4-20 UNC`
  /^(?:\d+ ?[xX×] ?)?(?:M\d[\d.]*(?: ?[xX×] ?[\d.]+)+|M\d[\d.]*$|#?[\d/]+-\d+ ?UN)/,
  // Fits with no size: `h7`, `H7/g6`
  /^(?:[e-hkmnp]|js|H|JS|IT)(?:[4-9]|1[0-4])(?:\/[a-z]{1,2}\d\d?)?$/,
  // A point too many, or the number of a section: `1.2.5`
  /^\d{1,3}\.\d{1,3}\.\d{0,3}$/,
];
/** `Shim 0.5`, `t2.0`, `R3 TYP` */
const WORD_AND_NUMBER =
  /^(\p{L}+(?: \p{L}+)?)\.? ?(\d*[.,]\d+|\d+)(?: ?(?:mm|[µu]m|in|"))?(?: (?:typ|max|min|ref|thru)\.?)?$/iu;
const SIZE_LETTER = /^(?:[RCDLT]|t|d|r)$/;
const SIZE_WORD =
  /(?:^| )(?:SR|SØ|dia|rad|radius|chamfer|depth|deep|thk|thickness|length|width|height|flatness|straightness|roundness|parallelism|perpendicularity|concentricity|runout|profile|clearance|play|float)$/i;
const PART_WORD = /(?:^| )(?:shim|gap|spacer|washer|gasket|position)$/i;
/** These are numbered as 2.1 is. So are standards, whose names are in capitals. */
const HEADING =
  /\b(?:section|stage|step|part|item|group|level|phase|option|case|loop|stack|table|fig|figure|sheet|note|rev|revision|v|ver|version|gen|class|grade|rail|bus|assy|assembly)$/i;
const STANDARD = /^[A-Z]{2,}[a-z]?$/;

/** `10-12-15` as least, nominal and most. The numbers of a date or a section are seldom in order and so close. */
function isRisingTriple(text: string): boolean {
  const parts = text.split(/ ?[-–] ?/);
  const [least, nominal, most] = parts.map((part) => (/^\d{0,3}\.?\d{1,3}$/.test(part) ? Number(part) : NaN));
  return parts.length === 3 && least <= nominal && nominal <= most && most <= 10 * least;
}

/** It is `doubtful` if it could as well name a part, as `R3` and `Shim 2` could, and a `code` if it could be a heading. */
export function callOutIn(given: string): 'sure' | 'doubtful' | 'code' | undefined {
  if (given.length > LONGEST) return undefined;
  const text = given.trim();
  if ([SYMBOL, CHAMFER, REFERRAL, MISTYPED].some((form) => form.test(text)) || isRisingTriple(text)) return 'sure';
  if (CODES.some((form) => form.test(text))) return 'code';
  const [, word, number] = WORD_AND_NUMBER.exec(text) ?? [];
  if (!word) return undefined;
  if (SIZE_WORD.test(word)) return 'sure';
  const isSize = /\D/.test(number) || !text.endsWith(number);
  if (SIZE_LETTER.test(word) || PART_WORD.test(word)) return isSize ? 'sure' : 'doubtful';
  return isSize && !HEADING.test(word) && !STANDARD.test(word) ? 'sure' : undefined;
}
