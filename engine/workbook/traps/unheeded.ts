/** An IF that gives "FAIL" looks like a check, but no count or exit status sees it. It only warns. */
import type { Network } from '../../solver/network/network';
import { cellsUsing, type Cell } from '../graph/cell';
import type { Single } from '../values/values';
import { quote } from './rewording';
import type { Trap } from './trap';
import { liveBranchesOf, mayBe } from './varying';
import { makingCheck, verdictIn } from './verdict-words';

function failingWordIn(network: Network, value: Single): string | undefined {
  const words = liveBranchesOf({ network }, value).flatMap((branch) => (branch.kind === 'text' ? branch.text : []));
  return words.find((word) => verdictIn(word) === false);
}

export function unheededFailuresOf(network: Network, cell: Cell): Trap[] {
  const { value, anchor } = cell;
  const { entry } = anchor ?? cell;
  const root = entry.kind === 'formula' ? entry.expression : undefined;
  if (root?.kind !== 'call' || (root.name !== 'IF' && root.name !== 'IFS') || cell.notes?.check) return [];
  // A FALSE that something uses is a switch.
  const isFalse = value.kind === 'number' && value.logical && !cell.isUsed && mayBe({ network }, false, value.amount);
  const word = isFalse ? 'FALSE' : failingWordIn(network, value);
  if (word === undefined || cellsUsing(cell).some(({ notes }) => notes?.check)) return [];
  return [
    {
      key: 'no check',
      warning: `This may give ${isFalse ? word : quote(word)}, but it is no check, so it is not counted as a failure.`,
      fixes: () => [makingCheck(anchor ?? cell)],
      onlyWarns: true,
    },
  ];
}
