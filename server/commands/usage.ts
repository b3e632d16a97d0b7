import type { CommanderError } from 'commander';
import { InputError } from '../../common/errors.ts';
import { say, sentences, type Words } from '../../messages/values.ts';
import { fail, note } from './terminal.ts';

/** Commander has only English, and gives the words at fault in no other way than in quotes. */
function faultOf({ code, message }: CommanderError): Words {
  const [word = '', value = ''] = Array.from(message.matchAll(/'([^']*)'/g), ([, quoted]) => quoted);
  const nearest = message.match(/Did you mean (?:one of )?(.*)\?/)?.[1];
  const advice = nearest === undefined ? '' : say('cli.nearest', { nearest });
  switch (code) {
    case 'commander.unknownOption':
      return sentences(say('cli.unknown-option', { word: `'${word}'` }), advice);
    case 'commander.unknownCommand':
      return sentences(say('cli.unknown-command', { word: `"${word}"` }), advice);
    case 'commander.missingArgument':
      return say('cli.missing-argument', { word });
    case 'commander.optionMissingArgument':
      return say('cli.missing-value', { word });
    case 'commander.excessArguments':
      return say('cli.excess-arguments');
    default:
      return say('cli.bad-value', { word, value });
  }
}

/** Reports a command line that could not be read. */
export function failUsage(error: CommanderError): void {
  process.exitCode = 2;
  // A command that needs a subcommand has printed its help.
  if (error.code === 'commander.help') return;
  fail(new InputError(faultOf(error)));
  note(say('cli.see-help'));
}
