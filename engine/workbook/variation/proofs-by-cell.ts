import type { Model } from '../model';
import { Proofs } from '../refine/proofs';
import type { Witness } from '../results';
import { caseOf } from './cases';

/** Proofs whose witnesses give an input that a formula makes by the value of its cell, and not by its places. */
export class ProofsByCell extends Proofs {
  constructor(
    private readonly workbook: Model,
    precision: number,
  ) {
    super(workbook, precision);
  }

  override witnessOf(values: ReadonlyMap<number, number>): Witness {
    return caseOf(this.workbook, values);
  }
}
