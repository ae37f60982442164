/** Electron's menus, as its menu-item.ts, ui_event.cc, global_menu_bar_x11.cc and electron_menu_controller.mm have them. */

export function buildFromTemplate(template) {
  const items = template.map((options) => {
    const item = { enabled: true, ...options, submenu: options.submenu && buildFromTemplate(options.submenu) };
    item.click = (event) => {
      if (item.type === 'checkbox') item.checked = !item.checked;
      if (!item.role) options.click?.(item, undefined, event);
    };
    return item;
  });
  return { items };
}

export const itemsOf = (menu) => menu.items.flatMap((item) => (item.submenu ? itemsOf(item.submenu) : [item]));

/** `how` is 'mouse', 'Enter' or 'global menu'. Whatever has no mouse button down is "triggered by accelerator". */
export function choose(menu, label, how) {
  const item = itemsOf(menu).find((each) => each.label === label);
  if (item.enabled) item.click({ triggeredByAccelerator: how !== 'mouse', metaKey: false });
  return item;
}

/** On macOS a key that the page lets pass goes to the enabled item that shows it, whatever `registerAccelerator` says. */
export function passKeyOnMac(menu, accelerator) {
  const item = itemsOf(menu).find((each) => each.accelerator === accelerator && each.enabled);
  item?.click({ triggeredByAccelerator: true, metaKey: accelerator.includes('Cmd') });
  return item;
}
