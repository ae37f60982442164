import { createMemo, createSignal, type JSX } from 'solid-js';
import type { Printout } from './printout';

/** As print.css has it, less its padding. */
const ROOM = 440;

export function Preview(props: { printout: Printout }): JSX.Element {
  const [wanted, setWanted] = createSignal(0);
  const index = createMemo(() => Math.min(wanted(), props.printout.count - 1));
  const scale = (): number => ROOM / Math.max(props.printout.paper.width, props.printout.paper.height);
  const side = (name: 'width' | 'height'): string => `${scale() * props.printout.paper[name]}px`;
  return (
    <>
      <div class="preview-desk" role="img" aria-label={`Page ${index() + 1} as it will be printed`}>
        <div inert style={{ width: side('width'), height: side('height'), '--scale': scale() }}>
          {props.printout.page(index())}
        </div>
      </div>
      <div class="preview-turner">
        <button
          type="button"
          aria-label="Previous page"
          disabled={index() === 0}
          onClick={() => setWanted(index() - 1)}
        >
          ‹
        </button>
        <span role="status">
          Page {index() + 1} of {props.printout.count}, at {props.printout.percent}%
        </span>
        <button
          type="button"
          aria-label="Next page"
          disabled={index() === props.printout.count - 1}
          onClick={() => setWanted(index() + 1)}
        >
          ›
        </button>
      </div>
    </>
  );
}
