import type { Component } from 'solid-js';
import type { Contribution, InspectorSection, SectionProps } from '../../../kit/feature';
import { Dependencies } from './dependencies';
import { Ends } from './ends';
import { Fixes, TrapsBehind } from './fixes';
import { Sliders } from './sliders';
import { Problems, Summary } from './summary';
import { VerdictSection } from './verdict';

/** The inspector from top to bottom, with the sections of other features in their places. */
export function sectionsOf(contributions: readonly Contribution[]): Component<SectionProps>[] {
  const added = contributions.flatMap(({ sections = [] }) => sections);
  const under = (place: InspectorSection['under']): Component<SectionProps>[] =>
    added.filter((section) => section.under === place).map((section) => section.component);
  return [
    Summary,
    Problems,
    Fixes,
    VerdictSection,
    TrapsBehind,
    ...under('verdict'),
    Sliders,
    Ends,
    ...under('ends'),
    Dependencies,
  ];
}
