import type { Component } from 'solid-js';
import type { Inspection } from '../engine/protocol';
import type { Command } from './commands';
import type { App } from './context';
import type { FloatingKind, Overlay } from './over-sheet';

/** A tab of the side panel. Its component is mounted only while the tab is shown. */
export interface Panel {
  id: string;
  title: string;
  component: Component;
  /** A count beside the title, hidden at zero. */
  badge?: () => number;
}

export interface SectionProps {
  /** The selected cell and its result. It changes as the selection moves and as ranges tighten. */
  inspection: Inspection;
}

/** A part of the inspector. It renders a `<section>` with an `<h3>`, or nothing if it has nothing to say. */
export interface InspectorSection {
  /** Whether it stands under the verdict, which it explains, or under the ends of the range. */
  under: 'verdict' | 'ends';
  component: Component<SectionProps>;
}

export interface Contribution {
  /** A function is for a list that changes, as that of the recent files does. */
  commands?: Command[] | (() => Command[]);
  panels?: Panel[];
  sections?: InspectorSection[];
  /** A kind of object that floats over the cells. */
  floating?: FloatingKind;
  /** A drawing over the cells. */
  overlay?: Overlay;
  /** What the inspector shows while the workbook is empty. */
  welcome?: Component;
  /** A strip between the formula bar and the sheet. It should render nothing while it has nothing to say. */
  banner?: Component;
  /** The content of the bar at the foot of the window. */
  statusBar?: Component;
}

/** Runs once as the window opens, under a Solid owner, so it may create signals and effects. */
export type Feature = (app: App) => Contribution;
