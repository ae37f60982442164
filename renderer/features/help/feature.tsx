import BookOpen from 'lucide-solid/icons/book-open';
import type { App } from '../../kit/context';
import type { Contribution } from '../../kit/feature';
import { EXAMPLES, openExample } from './examples';
import { HelpDialog } from './help-dialog';
import { Welcome } from './welcome';

export function helpFeature(app: App): Contribution {
  return {
    welcome: Welcome,
    commands: [
      {
        id: 'help',
        label: 'Entries and keys',
        menu: 'Help',
        shortcut: 'F1',
        run: () => app.openDialog((close) => <HelpDialog commands={app.commands.all()} close={close} />),
      },
      ...EXAMPLES.map((example, index) => ({
        id: `example-${example.id}`,
        label: example.title,
        menu: 'Help' as const,
        submenu: 'Examples',
        toolbar: index === 0 ? { icon: BookOpen, text: 'Examples' } : undefined,
        run: () => openExample(app, example),
      })),
    ],
  };
}
