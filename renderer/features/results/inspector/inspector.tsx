import { createEffect, createMemo, For, onCleanup, Show, type JSX } from 'solid-js';
import { formatAddress } from '../../../../engine/language/address';
import type { WorkbookData } from '../../../../engine/workbook/data';
import { isSameCell } from '../../../engine/protocol';
import { useApp } from '../../../kit/context';
import type { SectionProps } from '../../../kit/feature';
import { sectionsOf } from './sections';

export function Inspector(): JSX.Element {
  const app = useApp();
  const cell = createMemo(app.activeCell, undefined, { equals: isSameCell });
  createEffect(() => app.engine.inspect(cell()));
  onCleanup(() => app.engine.inspect(undefined));
  // A workbook that has had entries keeps its inspector, which saves looking through a large one at every edit.
  const filled = createMemo<WorkbookData | undefined>((known) => {
    app.revision();
    const { data } = app.document;
    return known === data || data.sheets.some(({ cells }) => Object.keys(cells).length > 0) ? data : undefined;
  });
  return (
    <Show when={filled()} fallback={<For each={app.contributions()}>{(part) => part.welcome && <part.welcome />}</For>}>
      <Show when={app.engine.inspection()}>
        {(dated) => (
          <div
            class="results-panel inspector"
            aria-busy={!dated().isCurrent || !isSameCell(dated().value.cell, cell())}
          >
            <Heading inspection={dated().value} />
            <For each={sectionsOf(app.contributions())}>{(Section) => <Section inspection={dated().value} />}</For>
          </div>
        )}
      </Show>
    </Show>
  );
}

function Heading(props: SectionProps): JSX.Element {
  const address = (): string => formatAddress(props.inspection.cell.row, props.inspection.cell.col);
  const name = (): string | undefined => props.inspection.result?.name;
  const caption = (): string | undefined =>
    props.inspection.result?.kind === 'text' ? undefined : props.inspection.caption;
  return (
    <h2>
      <span>{name() ?? address()}</span>
      <span class="caption">{caption() === name() ? '' : caption()}</span>
      <span class="muted">{name() && address()}</span>
    </h2>
  );
}
