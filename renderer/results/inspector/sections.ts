import type { Component } from 'solid-js';
import { CausesSection } from '../../analysis/causes-section';
import { StatisticsSection } from '../../analysis/statistics-section';
import type { Inspection } from '../../engine/protocol';
import { Dependencies } from './dependencies';
import { Ends } from './ends';
import { Fixes, TrapsBehind } from './fixes';
import { Sliders } from './sliders';
import { Problems, Summary } from './summary';
import { VerdictSection } from './verdict';

export interface SectionProps {
  /** The selected cell and its result. It changes as the selection moves and as ranges tighten. */
  inspection: Inspection;
}

/** The inspector, from top to bottom. Each renders a `<section>` with an `<h3>`, or nothing if it has nothing to say. */
export const SECTIONS: readonly Component<SectionProps>[] = [
  Summary,
  Problems,
  Fixes,
  VerdictSection,
  TrapsBehind,
  CausesSection,
  Sliders,
  Ends,
  StatisticsSection,
  Dependencies,
];
