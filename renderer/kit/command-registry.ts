import { createSignal } from 'solid-js';
import { matchesShortcut } from '../widgets/shortcuts';
import type { Command, CommandRegistry } from './commands';

interface RegistryHooks {
  /** Called before any command runs, which it may prevent by returning false. */
  before(): boolean;
  onError(error: unknown): void;
}

export function createCommandRegistry(hooks: RegistryHooks): CommandRegistry {
  const [sources, setSources] = createSignal<(() => readonly Command[])[]>([]);
  const all = (): Command[] => sources().flatMap((source) => source());

  async function run(id: string): Promise<void> {
    const command = all().find((other) => other.id === id);
    if (command && hooks.before() && isEnabled(command)) await command.run();
  }

  return {
    all,
    add: (commands) => void setSources((known) => [...known, commands]),
    run: (id) => void run(id).catch((error: unknown) => hooks.onError(error)),
  };
}

export function isEnabled(command: Command): boolean {
  return command.enabled?.() ?? true;
}

export function shortcutsOf(command: Command): string[] {
  return [command.shortcut ?? []].flat();
}

/** The command that a keystroke asks for. `onSheet` says that no text box has a claim on it. */
export function commandForKey(
  commands: readonly Command[],
  event: KeyboardEvent,
  onSheet: boolean,
): Command | undefined {
  return commands.find(
    (command) =>
      !command.viaClipboard &&
      (onSheet || !command.sheetOnly) &&
      shortcutsOf(command).some((shortcut) => matchesShortcut(event, shortcut)) &&
      isEnabled(command),
  );
}
