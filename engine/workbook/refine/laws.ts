import type { Component } from '../../solver/network/survey';
import type { Model } from '../model';

/**
 * Whether an assumption is a law, which every part must be able to obey: a circular reference, or anything but an
 * inequality on an unknown. The rest are screens, which the user writes to rule parts out.
 */
export function isLaw(model: Model, node: number): boolean {
  const cell = model.ownerOf(node);
  const stated = cell?.notes?.assumptions?.find((each) => each.node === node);
  if (!stated || !model.survey.hasUnknown(node)) return false;
  const limits = cell?.entry.kind === 'formula' ? cell.entry.domain : undefined;
  if (stated.source === 'domain') return limits?.lo !== undefined && limits.hi?.equals(limits.lo) === true;
  return !stated.relation || stated.relation.operator === '=';
}

export const hasScreen = (model: Model, { assumptions }: Component): boolean =>
  assumptions.some((node) => !isLaw(model, node));
