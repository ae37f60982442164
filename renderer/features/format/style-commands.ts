import { activeStyle, setStyle, toggleStyle } from '../../../editing/styling';
import type { CellStyle } from '../../../engine/workbook/data';
import type { Command } from '../../kit/commands';
import type { App } from '../../kit/context';

/** Of the active cell, and reactive. */
export function shownStyle(app: App): CellStyle {
  app.revision();
  app.activeCell();
  return activeStyle(app.model);
}

/** Sets one member of the style. */
export function choice<K extends Exclude<keyof CellStyle, 'borders'>>(
  app: App,
  key: K,
  label: string,
  value: CellStyle[K],
): Command {
  return {
    id: `format.${key}.${value ?? 'none'}`,
    label,
    checked: () => shownStyle(app)[key] === value,
    run: () => setStyle(app.model, { [key]: value }),
  };
}

export function toggle(app: App, key: Parameters<typeof toggleStyle>[1], label: string): Command {
  return {
    id: `format.${key}`,
    label,
    checked: () => shownStyle(app)[key] === true,
    run: () => toggleStyle(app.model, key),
  };
}
