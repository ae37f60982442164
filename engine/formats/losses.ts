import { listed } from './summary/listed';

const MOST_NAMED = 8;

export interface Loss {
  /** What became of it, and why, as a sentence. */
  readonly what: string;
  /** Such as `Model!B2`. */
  readonly places: readonly string[];
}

/** What an export could not carry, grouped by cause. */
export class Losses {
  private readonly places = new Map<string, string[]>();

  add(what: string, place: string): void {
    const known = this.places.get(what);
    if (known) known.push(place);
    else this.places.set(what, [place]);
  }

  all(): Loss[] {
    return [...this.places].map(([what, places]) => ({ what, places }));
  }
}

/** Such as "Model!B2, Model!B3 and 40 more". */
export function placesText({ places }: Loss): string {
  return listed(places, MOST_NAMED);
}
