import type { Command } from 'commander';

export function examples(command: Command, ...lines: string[]): void {
  const text = lines.map((line) => `  rlos ${line}`.trimEnd()).join('\n');
  command.addHelpText('after', `\nExample${lines.length > 1 ? 's' : ''}:\n${text}`);
}
