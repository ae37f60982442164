import type { App } from '../../kit/context';
import type { Contribution } from '../../kit/feature';
import { newStack } from './stack';

export function stackUpFeature(app: App): Contribution {
  let draft = newStack();

  async function insert(): Promise<void> {
    const { StackDialog } = await import('./stack-dialog');
    const isInserted = await app.openDialog<boolean>((close) => (
      <StackDialog draft={draft} explain={() => void explain()} close={close} />
    ));
    if (isInserted) draft = newStack();
  }

  async function explain(): Promise<void> {
    const { BonusHelp } = await import('./bonus-help');
    await app.openDialog((close) => <BonusHelp close={close} />);
  }

  return {
    commands: [
      { id: 'insert.stackUp', label: 'Stack-up…', menu: 'Insert', group: 'stack-up', run: insert },
      { id: 'help.bonus', label: 'Bonus and shift', menu: 'Help', run: explain },
    ],
  };
}
