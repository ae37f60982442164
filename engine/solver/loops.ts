/**
 * The groups of items that reach each other, each after all those that it reaches. An item that does not reach itself
 * is in none. This is Tarjan's algorithm, with no recursion.
 */
export function loopsAmong<Item>(items: ReadonlySet<Item>, next: (item: Item) => readonly Item[]): Item[][] {
  const loops: Item[][] = [];
  const open: Item[] = [];
  /** Of an open item, its place in `open`; of a finished one, infinity. */
  const places = new Map<Item, number>();
  const path: { place: number; lowest: number; waiting: Item[] }[] = [];
  const enter = (item: Item): void => {
    places.set(item, open.length);
    path.push({ place: open.length, lowest: Infinity, waiting: next(item).filter((each) => items.has(each)) });
    open.push(item);
  };

  for (const start of items) {
    if (!places.has(start)) enter(start);
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const item = top.waiting.pop();
      if (item !== undefined) {
        const place = places.get(item);
        if (place === undefined) enter(item);
        else top.lowest = Math.min(top.lowest, place);
        continue;
      }
      path.pop();
      if (top.lowest < top.place) path[path.length - 1].lowest = Math.min(path[path.length - 1].lowest, top.lowest);
      else {
        const group = open.splice(top.place);
        for (const member of group) places.set(member, Infinity);
        if (top.lowest === top.place) loops.push(group);
      }
    }
  }
  return loops;
}
