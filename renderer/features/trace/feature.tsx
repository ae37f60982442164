import { createSignal, onCleanup } from 'solid-js';
import { areaBetween } from '../../../editing/area';
import { cellKey, type Area } from '../../engine/protocol';
import type { Link } from '../../engine/questions';
import { editOf } from '../../engine/revisions';
import { inGroup } from '../../kit/commands';
import type { App } from '../../kit/context';
import type { Contribution } from '../../kit/feature';
import { askAbout } from '../../kit/results';
import { TraceArrows } from './trace-arrows';

type Direction = 'precedents' | 'dependents';

const keyOf = ({ from, to }: Link): string => `${cellKey(from)} ${cellKey(to)}`;

/** Arrows from cells to the formulas that use them. They come from the engine, so they see through names and lookups. */
export function traceFeature(app: App): Contribution {
  const { model } = app;
  const [links, setLinks] = createSignal<readonly Link[]>([]);

  // An arrow that an edit may have made untrue is worse than none.
  onCleanup(
    app.document.subscribe((event) => {
      if (links().length === 0) return;
      const edit = 'changes' in event ? editOf(event.changes) : undefined;
      if (!edit || edit.cells.length + edit.names.length > 0) setLinks([]);
    }),
  );

  /** Adds the nearest level of arrows that is not yet drawn. */
  async function trace(direction: Direction): Promise<void> {
    const drawn = new Set(links().map(keyOf));
    const visited = new Set<string>();
    let frontier: Area[] = model.selectedAreas.map((area) => ({ sheet: model.sheet, ...area }));
    while (frontier.length > 0) {
      const found = await askAbout(app, direction, ...frontier);
      const fresh = found.links.filter((link) => !drawn.has(keyOf(link)));
      if (fresh.length > 0) {
        if (found.isCutShort) app.notify('There are too many arrows to draw them all.');
        return void setLinks((old) => [...old, ...fresh]);
      }
      frontier = found.links
        .map(({ from, to }) => (direction === 'precedents' ? from : to))
        .filter((cell) => visited.size < visited.add(cellKey(cell)).size)
        .map((cell) => ({ sheet: cell.sheet, ...areaBetween(cell) }));
    }
    app.notify(`The selection has no ${visited.size > 0 ? 'further ' : ''}${direction}.`);
  }

  return {
    overlay: (props) => <TraceArrows links={links()} geometry={props.geometry} />,
    commands: inGroup({ menu: 'Analysis', group: 'trace' }, [
      {
        id: 'trace.precedents',
        label: 'Trace precedents',
        shortcut: 'Ctrl+[',
        sheetOnly: true,
        run: () => trace('precedents'),
      },
      {
        id: 'trace.dependents',
        label: 'Trace dependents',
        shortcut: 'Ctrl+]',
        sheetOnly: true,
        run: () => trace('dependents'),
      },
      {
        id: 'trace.remove',
        label: 'Remove arrows',
        shortcut: 'Escape',
        sheetOnly: true,
        enabled: () => links().length > 0,
        run: () => setLinks([]),
      },
    ]),
  };
}
