/** A computation that yields often, so that its caller decides how long it runs. */
export type Work<Result = void> = Generator<void, Result, void>;

/** Runs some work for at most so many steps. Returns nothing if that was not enough. */
export function* limited<Result>(work: Work<Result>, steps: number): Work<{ result: Result } | undefined> {
  for (let step = 0; step < steps; step++) {
    const next = work.next();
    if (next.done) return { result: next.value };
    yield;
  }
  return undefined;
}

export function finish<Result>(work: Work<Result>): Result {
  for (;;) {
    const next = work.next();
    if (next.done) return next.value;
  }
}

/** Runs some work, unless or until it is no longer needed. */
export function* until(work: Work, isMoot: () => boolean): Work {
  while (!isMoot() && !work.next().done) yield;
}

/** Runs several pieces of work a step each in turn. */
export function* together(...works: Work<unknown>[]): Work {
  for (let left = works; left.length > 0;) {
    left = left.filter((work) => !work.next().done);
    if (left.length > 0) yield;
  }
}

const ITEMS_PER_STEP = 500;

/** What `take` makes of each item, but for those that it makes nothing of. */
export function* gathered<Item, Result>(
  items: readonly Item[],
  take: (item: Item) => Result | undefined,
): Work<Result[]> {
  const results: Result[] = [];
  for (const [i, item] of items.entries()) {
    const result = take(item);
    if (result !== undefined) results.push(result);
    if (i % ITEMS_PER_STEP === ITEMS_PER_STEP - 1) yield;
  }
  return results;
}

/** In runs that are each a step's worth. */
export function chunksOf<Item>(items: readonly Item[]): Item[][] {
  return Array.from({ length: Math.ceil(items.length / ITEMS_PER_STEP) }, (_, i) =>
    items.slice(i * ITEMS_PER_STEP, (i + 1) * ITEMS_PER_STEP),
  );
}
