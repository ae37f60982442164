/** For a row of controls that is one stop of the Tab key: arrows, Home and End move along it. Returns the new one. */
export function moveAlongRow(event: KeyboardEvent, selector: string): HTMLElement | undefined {
  const controls = [...(event.currentTarget as HTMLElement).querySelectorAll<HTMLElement>(selector)];
  const index = controls.indexOf(event.target as HTMLElement);
  const targets: Partial<Record<string, number>> = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 };
  const target = targets[event.key];
  if (index < 0 || target === undefined || event.ctrlKey || event.metaKey || event.altKey) return undefined;
  event.preventDefault();
  const next = controls.at(target % controls.length);
  next?.focus();
  return next;
}

/** For `onMouseDown` of a control that acts on the sheet: a click then leaves the keyboard where it is. */
export function keepFocus(event: MouseEvent): void {
  event.preventDefault();
}
