/** Text that stands where a value should, but has too many words to be taken for one anywhere else. */
import { parseUnit } from '../../language/units/parse-unit';
import { looksLikeValue } from './lookalikes';

const LONGEST = 120;

const PLACEHOLDER = /^(?:t\.?b\.?[dca]\b|to ?do$|\?{2,}$|x{2,}$|unknown$)/i;
const TOLERANCE = /\d[^\s\d]{0,4}(?: \S{1,4})? ?(?:(?:±|\+\/?-) ?\.?\d|\+ ?[\d.]+ ?\/ ?[-+−] ?\.?\d)/;
/** `t=1.6`, `up to 20 mA`, `⌖ Ø0.2` */
const LEAD =
  /^(?:[^\s=:]{1,12} ?[=:≈]|up to|at (?:least|most)|(?:less|more) than|under|over|below|above|around|roughly|say|est\b\.?|[⌖⌭⌯⌰⌓⌒⏥⟂⊥∥◎○↗|])+\s*/i;
const NUMBER_AND_WORD = /^[-+−~≈<>≤≥]? ?\.?\d[\d.,]*( ?)([\p{L}°%][\p{L}°²³]*)(?![\p{L}\d-])(.*)$/u;
/** A short word after a number is likely a unit that Leeway lacks. A long one is likely a thing counted, but for these. */
const MEASURE = /^(?:\p{L}{1,4}|counts?|codes|steps|ticks|turns|digits?|thick|total|worst|peak|hours|years)$/iu;
const MISSPELT_UNIT =
  /^(?:mil+i|micro|centi|kilo|mega|nano)-?(?:met|gra|vol|amp|wat|ohm|sec|far|hen|her|new|lit|pas|inc)/iu;
/** With no space before it: `5gpm`, but not `2nd`, `316L` or `6pcs`. */
const CLOSE_MEASURE = /^(?!st|nd|rd|th|pc|pin|bit|way|ch)\p{Ll}{3,4}$/u;
/** `3 PL 0.5`, `2 off 1.6 mm` */
const COUNT = /^\d+ ?(?:pl|plcs?|places|off|pcs|of|times|at)\.? (?:[x×@] ?)?(?=\d*\.\d|\d+ ?\p{L})/iu;
const HEADING = /\b(?:rails?|bus|supply|supplies|loads|domain|side|section|version|option|variant)\W*$/i;
/** `5/10/15`, which with a year in full would be a date, and `R010 1%`. */
const TRIPLE_OR_GRADED = /^(?:(?:\d{1,3}(?:\.\d+)?\/){2}\d{1,3}(?:\.\d+)?|\S*\d\S* ±?[\d.]+ ?%)$/;

function startsWithMeasure(text: string): boolean {
  const [, space, word, rest] = NUMBER_AND_WORD.exec(text) ?? [];
  if (!word || HEADING.test(text)) return false;
  if (parseUnit(word) || MISSPELT_UNIT.test(word)) return true;
  return rest === '' && (space ? MEASURE : CLOSE_MEASURE).test(word);
}

/** `20 mA each`, `5 gpm`, `Shim 5 ±0.1`, `TBD` */
export function standsForValue(given: string): boolean {
  if (given.length > LONGEST) return false;
  const text = given.trim();
  if (PLACEHOLDER.test(text)) return true;
  if (!/\d/.test(text)) return false;
  const rest = text.replace(LEAD, '').replace(COUNT, '');
  return (
    TOLERANCE.test(text) ||
    TRIPLE_OR_GRADED.test(rest) ||
    startsWithMeasure(rest) ||
    (rest !== text && looksLikeValue(rest))
  );
}
