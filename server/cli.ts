#!/usr/bin/env node
import { CommanderError } from 'commander';
import { chooseAudience } from './commands/audience.ts';
import { buildProgram } from './commands/program.ts';
import { fail } from './commands/terminal.ts';
import { failUsage } from './commands/usage.ts';
import { codeOf } from './refusal.ts';

// A reader that has had enough, such as `head`, is no failure.
process.stdout.on('error', (error) => {
  if (codeOf(error) !== 'EPIPE') fail(error);
  process.exit();
});
process.stderr.on('error', () => {});

// A space in front keeps a southern point from being taken for an option.
const words = process.argv.slice(2).map((word) => (/^-\.?\d.*[,;°\s]/.test(word) ? ` ${word}` : word));

const program = buildProgram();
try {
  await program.parseAsync(words, { from: 'user' });
} catch (error) {
  if (!(error instanceof CommanderError)) fail(error);
  else if (error.exitCode !== 0) await chooseAudience(program.opts()).then(() => failUsage(error), fail);
}
