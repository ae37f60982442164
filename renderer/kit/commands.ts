import type { Component } from 'solid-js';

export const MENU_NAMES = ['File', 'Edit', 'View', 'Insert', 'Format', 'Analysis', 'Help'] as const;
export type MenuName = (typeof MENU_NAMES)[number];

/** What was right-clicked. */
export type ContextTarget = 'cell' | 'row' | 'column' | 'tab';

export const ON_CELLS: ContextTarget[] = ['cell', 'row', 'column'];

/** Something the user can do. Menus, the toolbar and shortcuts are all drawn from these. */
export interface Command {
  id: string;
  label: string;
  run(): unknown;
  menu?: MenuName;
  /** The label of a submenu of `menu` to put it in. */
  submenu?: string;
  /** Commands of one group sit together, with a line between groups. */
  group?: string;
  /** Such as `CmdOrCtrl+Shift+S` or `F1`. Of several, menus show the first. */
  shortcut?: string | string[];
  /** Text boxes have their own use for the shortcut, so it acts only between edits and outside them. */
  sheetOnly?: boolean;
  /** It changes the selected cells at once, so its shortcut does nothing in a box such as Find's. */
  changesCells?: boolean;
  /** The browser itself turns the shortcut into a clipboard event, so menus show it but nothing listens for it. */
  viaClipboard?: boolean;
  context?: ContextTarget[];
  /** A colour to show before the label. */
  swatch?: string;
  /** Puts it on the toolbar, as an icon alone or with a short text. In a submenu, the button opens that submenu. */
  toolbar?: { icon: Component<{ size?: number }>; text?: string };
  enabled?(): boolean;
  checked?(): boolean;
}

export interface CommandRegistry {
  all(): readonly Command[];
  /** Adds a list of commands, which may be reactive, as the recent files are. */
  add(commands: () => readonly Command[]): void;
  /** Runs a command if it is enabled, after committing any cell that is being edited. */
  run(id: string): void;
}

/** Gives some commands the members that they have in common. */
export function inGroup(shared: Partial<Command>, commands: readonly Command[]): Command[] {
  return commands.map((command) => ({ ...shared, ...command }));
}
