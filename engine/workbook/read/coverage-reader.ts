import type { Part } from '../../solver/coverage/claim';
import { isNarrowed } from '../../solver/leaf';
import type { Component } from '../../solver/network/survey';
import type { CellRef } from '../data';
import type { Model } from '../model';
import { listOf } from '../refine/conflict-words';
import { suspectsIn, type CoverageFact } from '../refine/coverage';
import { hasScreen } from '../refine/laws';
import { keyOf, type Proofs } from '../refine/proofs';
import type { CellResult, Fix } from '../results';

type Fields = Pick<CellResult, 'verdict' | 'covers' | 'excluded' | 'warning' | 'fixes'>;

const NO_SOLUTION = 'The check holds wherever there is a solution, but some parts within tolerance have none';
const OPEN = 'This holds in every solution, but it is not proved that every part has one.';

/** Two digits, away from the other limit. */
function roundOutward(x: number, outward: number, span: number): number {
  const step = 10 ** (Math.floor(Math.log10(span)) - 1);
  return Number((outward * Math.ceil((outward * x) / step) * step).toPrecision(15));
}

/** Says which parts a check that holds in every solution is about. */
export class CoverageReader {
  private readonly byPropagation = new WeakMap<Component, CoverageFact | undefined>();

  constructor(
    private readonly model: Model,
    private readonly proofs: Proofs,
    private readonly labelOf: (cell: CellRef) => string,
  ) {}

  read(components: readonly Component[]): Fields {
    const facts = components.map((each) => this.proofs.coverage.get(keyOf(each)) ?? this.plainFrom(each));
    const unsolvable = facts.find((fact) => fact?.state === 'unsolvable');
    if (unsolvable) return this.unsolvable(unsolvable.excluded, unsolvable.beyond);
    if (facts.every((fact) => fact?.state === 'all')) return { verdict: 'pass', covers: 'all' };
    const isProved = facts.every((fact) => fact && fact.state !== 'undecided');
    const fields: Fields = { verdict: 'pass', covers: isProved ? 'some' : 'unproved' };
    const excluded = facts.find((fact) => fact?.excluded)?.excluded;
    if (excluded) fields.excluded = this.proofs.witnessOf(excluded);
    if (facts.some((fact) => fact?.state === 'undecided')) fields.warning = OPEN;
    return fields;
  }

  /** Where laws alone have narrowed an input, the values cut away have no solution. */
  private plainFrom(component: Component): CoverageFact | undefined {
    const { model, byPropagation } = this;
    if (!byPropagation.has(component)) {
      const { network } = model;
      const isCut = component.inputs.some((node) => isNarrowed(network.graph.leaves[node], network.rangeOf(node)));
      const excluded = isCut && !hasScreen(model, component) ? suspectsIn(model, component).cutAway.at(0) : undefined;
      byPropagation.set(component, excluded && { state: 'unsolvable', excluded, beyond: new Map() });
    }
    return byPropagation.get(component);
  }

  private unsolvable(part: Part, beyond: Part): Fields {
    const edits = [...beyond].flatMap(([node, value]) => this.widened(node, value) ?? []);
    const fields: Fields = { verdict: 'unknown', excluded: this.proofs.witnessOf(part), warning: `${NO_SOLUTION}.` };
    if (edits.length === 0) return fields;
    const names = listOf(edits.map((edit) => this.labelOf(edit)));
    const label = edits.length === 1 ? `Widen ${names} to ${edits[0].entry}` : `Widen the limits of ${names}`;
    return { ...fields, warning: `${NO_SOLUTION} within the limits of ${names}.`, fixes: [{ label, edits }] };
  }

  /** The unknown's entry with room beyond a value, since other parts may need more than this one. */
  private widened(node: number, value: number): Fix['edits'][number] | undefined {
    const cell = this.model.ownerOf(node);
    if (cell?.entry.kind !== 'unknown') return undefined;
    const { lo, hi, integer, unit } = cell.entry.domain;
    const limits = [lo?.toNumber() ?? -Infinity, hi?.toNumber() ?? Infinity];
    const side = Number(value > limits[1]);
    const reach = Number.isFinite(limits[1 - side])
      ? Math.abs(value - limits[1 - side])
      : 2 * Math.abs(value - limits[side]);
    const outward = 2 * side - 1;
    limits[side] = roundOutward(value + (outward * reach) / 4, outward, reach);
    const [from, to] = limits.map((limit) => String(limit).replace('Infinity', 'inf'));
    return { ...cell.ref, entry: `? in ${integer ? 'int ' : ''}[${from}, ${to}] ${unit?.symbol ?? ''}`.trim() };
  }
}
