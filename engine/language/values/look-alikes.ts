/** Capitals that are read as units, though a schematic or a hasty hand may mean something else by them. */
import type { Entry } from '../syntax';

export interface LookAlike {
  /** What it is read as, and what else may be meant. */
  readonly read: string;
  readonly meant: 'a resistance' | 'a capacitance' | 'a temperature';
  /** The entry that says that. */
  readonly entry: string;
}

const LOOK_ALIKES = new Map<string, [typed: RegExp, spelling: string, read: string, meant: LookAlike['meant']]>([
  ['K', [/(?<=\d)K\b/g, 'k', 'K is read as kelvin', 'a resistance']],
  ['N', [/(?<=\d)N\b/g, 'n', 'N is read as newtons', 'a capacitance']],
  ['C', [/(?<=\d) ?C\b/g, ' °C', 'C is read as coulombs', 'a temperature']],
  ['F', [/(?<=\d\d) ?F\b/g, ' °F', 'F is read as farads', 'a temperature']],
]);

export function lookAlikeOf(text: string, parsed: Entry): LookAlike | undefined {
  const unit = parsed.kind === 'number' ? parsed.unit : parsed.kind === 'input' ? parsed.domain.unit : undefined;
  const row = unit && LOOK_ALIKES.get(unit.symbol);
  if (!row) return undefined;
  const [typed, spelling, read, meant] = row;
  const entry = text.replace(typed, spelling).trim();
  return entry === text.trim() ? undefined : { read, meant, entry };
}

export const adviceOn = ({ read, meant, entry }: LookAlike): string => `${read}. For ${meant}, write ${entry}.`;
