import { createPreference } from '../widgets/preferences';

export const ZOOM_STEPS = [50, 65, 75, 90, 100, 110, 125, 150, 175, 200];

const [stored, store] = createPreference('zoom', '100');

/** How large the sheet is drawn, in percent. It belongs to the user, and not to the workbook. */
export const zoomPercent = (): number => ZOOM_STEPS.find((step) => String(step) === stored()) ?? 100;

export const setZoom = (percent: number): void => store(String(percent));

export function stepZoom(sign: 1 | -1): void {
  setZoom(ZOOM_STEPS[ZOOM_STEPS.indexOf(zoomPercent()) + sign] ?? zoomPercent());
}

/** How far the wheel turns for one step, in pixels. */
const NOTCH = 50;

export function zoomByWheel(element: HTMLElement): void {
  let turned = 0;
  const onWheel = (event: WheelEvent): void => {
    if (!event.ctrlKey) return;
    event.preventDefault();
    turned += event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY : NOTCH * event.deltaY;
    if (Math.abs(turned) < NOTCH) return;
    stepZoom(turned < 0 ? 1 : -1);
    turned = 0;
  };
  // Listening only while Ctrl is held would have the whole sheet painted again as it goes down and up.
  element.addEventListener('wheel', onWheel, { passive: false });
}
