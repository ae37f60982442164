import { loadCommands } from './code-cache';

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? undefined : 2));

process.exitCode = await loadCommands().run(process.argv.slice(2));
