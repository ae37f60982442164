import type { Call, SpreadsheetFunction } from '../compile/call';
import { uncomputable, type Value } from '../values/values';
import { float, MODIFIERS, position, profile, type Modifier } from '../variation/geometric';
import { inputFunction, singleAt } from './variation';

const CHOICES = MODIFIERS.map((modifier) => `"${modifier}"`).join(', ');
const NO_MODIFIER = uncomputable(`After the size, say which bonus it earns: one of ${CHOICES}.`);
const NO_SIZE = uncomputable('A bonus needs the size that earns it, as in POSITION(0.2, hole, "MMC hole").');

function modifierIn(value: Value): Modifier | undefined {
  const words = value.kind === 'text' ? value.text.trim().replace(/\s+/g, ' ').toLowerCase() : '';
  return MODIFIERS.find((modifier) => modifier.toLowerCase() === words);
}

function compilePosition(call: Call): Value {
  const zone = singleAt(call, 0);
  if (zone.kind === 'error') return zone;
  if (!call.has(1)) return call.has(2) ? NO_SIZE : position(call, zone);
  const size = singleAt(call, 1);
  if (size.kind === 'error') return modifierIn(call.seen[1]) ? NO_SIZE : size;
  const words = call.has(2) ? call.operand(2) : NO_MODIFIER;
  if (words.kind === 'error') return words;
  const modifier = modifierIn(words);
  return modifier ? position(call, zone, { size, modifier }) : NO_MODIFIER;
}

export const GEOMETRIC_FUNCTIONS: readonly SpreadsheetFunction[] = [
  {
    name: 'POSITION',
    parameters: ['zone', '[size]', '[modifier]'],
    summary: `A new input: an axis’s offset, within half of its zone plus the bonus. The modifier is one of ${CHOICES}.`,
    isInput: true,
    compile: compilePosition,
  },
  inputFunction(
    'PROFILE',
    ['zone', '[outside]'],
    'A new input: a surface’s offset, from outside − zone to outside. It serves for runout and form too.',
    (call, args) => profile(call, args[0], args.at(1)),
  ),
  inputFunction(
    'FLOAT',
    ['hole', 'pin'],
    'A new input: the shift of a pin in its hole, within half of the clearance. It is sampled evenly.',
    (call, [hole, pin]) => float(call, hole, pin),
  ),
];
