import type { JSX } from 'solid-js';
import type { Case } from '../../../engine/protocol';
import { useApp } from '../../../kit/context';
import { keepFocus } from '../../../widgets/roving-focus';

/** Puts the whole sheet at a witness or, pressed again, back at its ranges. */
export function CaseButton(props: { title: string; case: Case }): JSX.Element {
  const { engine } = useApp();
  const isShown = (): boolean => engine.shownCase()?.title === props.title;
  return (
    <button
      aria-label={`Show this case: ${props.title}`}
      aria-pressed={isShown()}
      onMouseDown={keepFocus}
      onClick={() => {
        // A witness from before the last edit may no longer be a solution.
        if (isShown()) engine.showCase(undefined);
        else if (engine.inspection()?.isCurrent) engine.showCase({ title: props.title, witness: props.case.witness });
      }}
    >
      Show this case
    </button>
  );
}
