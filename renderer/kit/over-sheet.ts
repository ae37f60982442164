/** What features may draw over the sheet. */
import { createSignal, type Component } from 'solid-js';
import type { Area } from '../../editing/area';
import type { SheetData } from '../../engine/workbook/data';
import type { MenuEntry } from '../widgets/menu';

/** In pixels on the screen, from the top left corner of A1 in a sheet that is not scrolled. */
export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

export interface SheetGeometry {
  /** The sheet that is shown. */
  sheet: number;
  zoom: number;
  /** Of any cells, in view or not. Hidden ones take no room. */
  boxOf(area: Area): Box;
}

/** It lies at A1's corner, scrolls with the cells, passes under frozen panes and takes no clicks. */
export type Overlay = Component<{ geometry: SheetGeometry }>;

/** The lists of a sheet whose items have an anchor. */
export type FloatingKey = 'images' | 'charts';
export type FloatingItem<K extends FloatingKey = FloatingKey> = NonNullable<SheetData[K]>[number];

export interface FloatingProps<K extends FloatingKey> {
  item: FloatingItem<K>;
  sheet: number;
  index: number;
  /** Before zoom, which the grid applies. They change while it is resized, and its anchor only afterwards. */
  width: number;
  height: number;
}

/** A kind of object that floats over the cells. The grid selects, moves, resizes, duplicates and deletes it. */
export interface FloatingKind<K extends FloatingKey = FloatingKey> {
  key: K;
  /** Such as `picture`, for undo steps. */
  noun: string;
  /** It fills its frame. */
  component(props: FloatingProps<K>): ReturnType<Component>;
  label(item: FloatingItem<K>): string;
  /** Its corners resize it in proportion. */
  keepsShape?: boolean;
  /** A double click, or Enter. */
  open?(index: number): unknown;
  /** Ctrl+C */
  copy?(index: number): unknown;
  /** The first entries of its context menu. */
  menu?(index: number): MenuEntry[];
}

/** On the active sheet. Selecting one scrolls to it and gives it the keyboard. */
export const [selectedFloating, selectFloating] = createSignal<{ key: FloatingKey; index: number }>();
