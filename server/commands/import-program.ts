import type { Command } from 'commander';
import { IMPORT_OPTIONS, type OptionName } from '../../formats/import/options.ts';
import { ENGLISH } from '../../messages/languages.ts';
import { say } from '../../messages/values.ts';
import { flagOf } from '../../messages/wording.ts';
import { examples } from './help.ts';
import { repeated } from './options.ts';

export function addImportOptions(command: Command): void {
  command.option('--column <field=column>', "a field's column, by its heading or its number; repeatable", repeated);
  for (const [name, option] of Object.entries(IMPORT_OPTIONS)) {
    const values = 'values' in option ? option.values.join(', ') : `such as ${option.example}`;
    command.option(`${flagOf(name)} <value>`, `${ENGLISH.text(say(`option.${name as OptionName}`))}: ${values}`);
  }
}

export function addImport(program: Command): void {
  const command = program
    .command('import')
    .description('read tracks, stations, areas or a pattern, and print them as GeoJSON')
    .argument('<file>', 'recognised by its content; - is standard input')
    .option('--into <study>', 'add what was read to this study file instead');
  addImportOptions(command);
  command.action(async (file) => (await import('./import.ts')).importCommand(file, command.optsWithGlobals()));
  examples(
    command,
    'import flight.gpx --into study.json',
    'import log.csv --as track --altitude-unit ft --column lat=2 --column lon=3',
  );
}
