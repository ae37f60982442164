import { onCleanup } from 'solid-js';
import { commandForKey } from '../kit/command-registry';
import type { App } from '../kit/context';

const TEXT_BOX = 'textarea, select, [contenteditable], input:not([type=checkbox], [type=radio], [type=range])';
const ENTRY_BOX = '.cell-editor, .formula-bar-entry';
const TAB_STOP = ':is(button:enabled, input, [tabindex="0"]):not([tabindex="-1"])';

/** Shortcuts, and the keys that move between the parts of the window: F6 goes round them and Esc back to the sheet. */
export function listenToWindowKeys(app: App): void {
  const listeners = new AbortController();
  onCleanup(() => listeners.abort());
  const { signal } = listeners;
  const isShielded = (event: Event): boolean =>
    document.querySelector('dialog:modal, [role=menu]') !== null || event.defaultPrevented;

  function runShortcut(event: KeyboardEvent): void {
    if (event.isComposing) return;
    const target = event.target as Element;
    const onSheet = target.closest('.cell-editor')
      ? !app.editor.edit()
      : (event.ctrlKey || event.metaKey) && !target.closest(TEXT_BOX);
    const command = commandForKey(app.commands.all(), event, onSheet);
    // Most keys are no shortcut, and are spared the search of the page.
    if ((!command && event.key !== 'F6') || isShielded(event)) return;
    // Such a key is still kept from the browser, which would reload the page at Ctrl+R.
    const isAstray = command?.changesCells && target.closest(TEXT_BOX) && !target.closest(ENTRY_BOX);
    if (!command) {
      if (!app.editor.commit()) return;
      focusNextRegion(event.shiftKey ? -1 : 1);
    } else if (!isAstray) app.commands.run(command.id);
    event.preventDefault();
    event.stopPropagation();
  }

  function returnToSheet(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || event.isComposing || isShielded(event)) return;
    app.focusSheet();
  }

  /** A control that vanishes with the keyboard, or a click on nothing, leaves it nowhere. Typing still belongs to the sheet. */
  function catchStrayKey(event: KeyboardEvent): void {
    const isSelectingText = getSelection()?.isCollapsed === false && (event.ctrlKey || event.metaKey);
    if (event.target !== document.body || isShielded(event) || isSelectingText) return;
    app.focusSheet();
    if (document.activeElement === document.body) return;
    if (!document.activeElement?.dispatchEvent(new KeyboardEvent('keydown', event))) event.preventDefault();
    event.stopImmediatePropagation();
  }

  addEventListener('keydown', catchStrayKey, { capture: true, signal });
  addEventListener('keydown', runShortcut, { capture: true, signal });
  addEventListener('keydown', returnToSheet, { signal });
}

function focusNextRegion(step: 1 | -1): void {
  const regions = [...document.querySelectorAll('[data-region]')].filter((region) => region.querySelector(TAB_STOP));
  const current = regions.findIndex((region) => region.contains(document.activeElement));
  regions
    .at((current + step) % regions.length)
    ?.querySelector<HTMLElement>(TAB_STOP)
    ?.focus();
}
