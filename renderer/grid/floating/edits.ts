import { partChanges } from '../../../editing/relocation';
import type { Anchor } from '../../../engine/workbook/sheet/places';
import type { App } from '../../kit/context';
import { selectedFloating, selectFloating, type FloatingItem, type FloatingKind } from '../../kit/over-sheet';

/** How far a duplicate lies from its original, in pixels. */
const OFFSET = 16;

export interface FloatingEdits {
  place(kind: FloatingKind, index: number, anchor: Anchor, verb: string): void;
  duplicate(kind: FloatingKind, index: number): void;
  remove(kind: FloatingKind, index: number): void;
  selectNext(sign: 1 | -1): void;
}

export function floatingKinds(app: App): FloatingKind[] {
  return app.contributions().flatMap(({ floating }) => floating ?? []);
}

/** Each is one undo step, on the active sheet. */
export function floatingEdits(app: App): FloatingEdits {
  const { model } = app;
  const itemsOf = ({ key }: FloatingKind): FloatingItem[] => model.sheetData[key] ?? [];
  const write = (verb: string, kind: FloatingKind, items: FloatingItem[]): boolean =>
    app.attempt(() =>
      model.perform({ label: `${verb} ${kind.noun}`, changes: partChanges(model.sheet, { [kind.key]: items }) }),
    );

  return {
    place(kind, index, anchor, verb) {
      const items = itemsOf(kind);
      write(verb, kind, items.with(index, { ...items[index], anchor }));
    },
    duplicate(kind, index) {
      const items = itemsOf(kind);
      const { anchor } = items[index];
      const copy = { ...items[index], anchor: { ...anchor, x: anchor.x + OFFSET, y: anchor.y + OFFSET } };
      if (write('Duplicate', kind, [...items, copy])) selectFloating({ key: kind.key, index: items.length });
    },
    remove(kind, index) {
      app.focusSheet();
      write('Delete', kind, itemsOf(kind).toSpliced(index, 1));
    },
    selectNext(sign) {
      const all = floatingKinds(app).flatMap((kind) => itemsOf(kind).map((_, index) => ({ key: kind.key, index })));
      const at = all.findIndex(
        ({ key, index }) => key === selectedFloating()?.key && index === selectedFloating()?.index,
      );
      selectFloating(all.at((at + sign) % all.length));
    },
  };
}
