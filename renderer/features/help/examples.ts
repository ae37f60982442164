import { readLeeway } from '../../../engine/formats/leeway';
import type { App } from '../../kit/context';

export interface Example {
  /** Its file in assets/examples, without the ending. */
  id: string;
  title: string;
  lesson: string;
}

export const EXAMPLES: readonly Example[] = [
  { id: 'shaft', title: 'Shaft stack-up', lesson: 'End play and ISO fits, with the case that fails' },
  { id: 'bracket', title: 'Bracket on two screws', lesson: 'Position with its bonus, profile and shift' },
  { id: 'regulator', title: 'Voltage regulator', lesson: 'The true worst case when a part occurs twice' },
  { id: 'resistors', title: 'Choosing resistors', lesson: 'Standard values and grades at least cost' },
  { id: 'drift', title: 'Undervoltage lockout', lesson: 'Drift terms, and conditions that it must work over' },
  { id: 'filter', title: 'Band-pass filter', lesson: 'An extreme that lies between the corners' },
  { id: 'bode', title: 'Anti-alias filter', lesson: 'A Bode plot with its tolerance band and its mask' },
  { id: 'linkage', title: 'Slider-crank linkage', lesson: 'An unknown angle, solved from a loop closure' },
  { id: 'thermal', title: 'Self-heating MOSFET', lesson: 'A circular reference as an equation' },
  { id: 'back-solving', title: 'Back-solving a resistor', lesson: 'Limits on a result flow back to an input' },
  { id: 'conflict', title: 'Conflicting demands', lesson: 'Which requirements cannot hold together' },
  { id: 'lhomme', title: 'Lhomme’s examples', lesson: 'What 2B, 3B and tight ranges each can prove' },
];

const FILES = import.meta.glob<string>('../../../assets/examples/*.leeway', { query: '?raw', import: 'default' });

/** Opens a copy, so that saving never touches the original. */
export async function openExample(app: App, { id, title }: Example): Promise<void> {
  const text = await FILES[`../../../assets/examples/${id}.leeway`]();
  await app.files.openUntitled(title, readLeeway(new TextEncoder().encode(text)));
  app.focusSheet();
}
