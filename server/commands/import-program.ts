import { type Command, Option } from 'commander';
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
    .description('read tracks, stations, areas, element sets or a pattern, and print them as GeoJSON')
    .argument('<file>', 'recognised by its content; - is standard input')
    .option('--into <study>', 'add what was read to this study file instead')
    .option('--register <id>', 'put its stations into this register of the study, in place of what it held');
  addTermOptions(command)
    .addOption(
      new Option('--corrections <choice>', 'what becomes of your own corrections: keep by default').choices([
        'keep',
        'drop',
      ]),
    )
    .option('--dry-run', 'say what would change in the register, and save nothing')
    .option('--json', 'print all that changed in the register as one object')
    .option('--forget', "pass over the choices that the study's registers remember");
  addImportOptions(command);
  command.action(async (file) => (await import('./import.ts')).importCommand(file, command.optsWithGlobals()));
  examples(
    command,
    'import flight.gpx --into study.json',
    'import WTR.csv --into study.json --register ofcom --band 21.2-23.6',
    'import active.tle --into study.json --only iridium --type cross-link --constellation iridium',
    'import log.csv --as track --altitude-unit ft --column lat=2 --column lon=3',
  );
  addRegister(program);
}

function addTermOptions(command: Command): Command {
  return command
    .option('--name <text>', "the register's name")
    .option('--administration <country>', 'whose register it is, such as SVK')
    .option('--date <date>', 'the date of its file, such as 2026-12-01');
}

function addRegister(program: Command): void {
  const register = program
    .command('register')
    .description("list, filter, hide and remove a study's registers; import fills them");
  examples(register, 'register list study.json', 'register filter study.json ofcom --near 52.2,-1.7 --within 150');
  const code = (): Promise<typeof import('./register.ts')> => import('./register.ts');
  const add = (name: string, description: string, ...lines: string[]): Command => {
    const command = register.command(name).description(description).argument('<study>', 'a study file');
    examples(command, ...lines.map((line) => `register ${name} study.json ${line}`));
    return name === 'list' ? command : command.argument('<register>', 'its id');
  };

  add('list', 'list them, with their sources, dates and filters', '')
    .option('--json', 'print one object a line')
    .action(async (study, flags) => (await code()).list(study, flags));
  add(
    'filter',
    'choose which of its stations count; none is deleted',
    'ofcom --band 22.5-23.6 --near base --within 150',
    'ofcom --clear',
  )
    .option('--band <range>', 'in GHz, such as 22.5-23.6; or none')
    .option('--near <place>', "LAT,LON or a station's id; or none")
    .option('--within <km>', 'how far from that place')
    .option('--country <list>', 'such as SVK,CZE; or none', repeated)
    .option('--clear', 'start from no filter')
    .action(async (study, id, flags) => (await code()).filter(study, id, flags));
  add('hide', 'take it off the map; analyses still count it', 'ofcom').action(async (study, id) =>
    (await code()).show(study, id, false),
  );
  add('show', 'put it back on the map', 'ofcom').action(async (study, id) => (await code()).show(study, id, true));
  addTermOptions(add('set', 'change its name, administration or date', 'ofcom --date 2026-12-01')).action(
    async (study, id, flags) => (await code()).set(study, id, flags),
  );
  add('remove', 'delete it and its stations', 'ofcom')
    .option('--force', 'also delete the analyses that cannot do without it')
    .action(async (study, id, flags) => (await code()).remove(study, id, flags));
}
