import type { Work } from '../work';
import type { Circuit } from './circuit';
import { enclose, type Enclosure } from './enclosure';
import { axisToCut, halvesOf, type Box } from './inputs';
import { strainsOver } from './strain';

/** Some of the parts, and where their solutions lie. */
export interface Patch {
  readonly box: Box;
  readonly enclosure: Enclosure;
}

const MOST_BOXES = 255;
/** Each patch keeps a matrix with this many entries for each pair of ports. Together they may have so many. */
const MOST_ENTRIES = 4e6;

/** Patches that between them hold every part. It halves the inputs where their tolerances are too wide for one. */
export function* coverOf(circuit: Circuit, guess: Float64Array): Work<Patch[] | undefined> {
  const most = Math.min(MOST_BOXES, MOST_ENTRIES / (circuit.wiring.size + circuit.wiring.ports.length) ** 2);
  const boxes: Box[] = [circuit.inputs.map(({ term }) => term.range)];
  const patches: Patch[] = [];
  for (const box of boxes) {
    yield;
    const enclosure = yield* enclose(circuit, box, { guess });
    if (enclosure) patches.push({ box, enclosure });
    else {
      const strains = boxes.length < most ? yield* strainsOver(circuit, box, guess) : undefined;
      const halves = strains ? halvesOf(circuit.inputs, box, axisToCut(circuit.inputs, box, strains)) : [];
      if (halves.length === 0) return undefined;
      boxes.push(...halves);
    }
  }
  return patches;
}
