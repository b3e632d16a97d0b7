import { Command } from 'commander';
import { VERSION } from '../../common/version.ts';
import { chooseAudience } from './audience.ts';
import { examples } from './help.ts';
import { addImport, addImportOptions } from './import-program.ts';
import { DATASETS, repeated } from './options.ts';
import { addTerrain, withPageTerrain } from './terrain-program.ts';

const POINTS = 'places as LAT,LON; without any, one a line from standard input';
const STUDY = 'a study file';
const DATA = ['--data <dir>', 'where studies are kept (or RLOS_DATA)'] as const;

/** The commands and their help. Each loads its code only when it runs, to keep the start quick. */
export function buildProgram(): Command {
  const program = new Command('rlos')
    .description('Radio horizons, path loss and coordination zones of aeronautical data links (Rec. ITU-R M.2114).')
    .version(VERSION)
    .option('--dem <path>', 'an elevation file or folder; repeatable, the first wins', repeated)
    .option('--dem-crs <code>', 'the EPSG code of elevation files that name no coordinate system, such as EPSG:27700')
    .option('--offline', 'let no request leave the machine (or RLOS_OFFLINE=1)')
    .option('--workers <n>', 'worker threads; one a core by default (or RLOS_WORKERS)')
    .option('--memory <MiB>', "refuse a job that would need more; the machine's memory by default (or RLOS_MEMORY)")
    .option('--cache <dir>', 'where downloaded terrain is kept (or RLOS_CACHE_DIR)')
    .option('--tile-url <url>', 'where terrain is downloaded from (or RLOS_TILE_URL)')
    .option('--dataset <name>', `the Copernicus terrain to download: ${DATASETS.join(' or ')}`)
    .option(
      '--lang <code>',
      'the language of results and errors: en, es or fr; two, such as en,fr, for a report (or RLOS_LANG)',
    )
    .option('--units <list>', 'the units that people read: m, ft or FL, and km or NM, such as ft,NM (or RLOS_UNITS)')
    .hook('preAction', (command) => chooseAudience(command.opts()))
    .configureHelp({ showGlobalOptions: true })
    // The caller tells of a fault, once it knows the reader's language.
    .configureOutput({ outputError: () => {} })
    .exitOverride();
  examples(program, '', 'run study.json --out results', 'height -33.9,18.4', 'run --help');

  const serve = program
    .command('serve', { isDefault: true })
    .description('serve the map and print its address (the default)')
    .option('--port <n>', 'the port: 2114 by default, 0 for any free one')
    .option('--host <host>', 'the address to listen on: 127.0.0.1 by default')
    .option(...DATA)
    .option('--result-cache <MiB>', 'how much of that folder finished results may take: 1024 by default, 0 for none')
    .option('--token <text>', 'a secret that clients must give; needed beyond loopback (or RLOS_TOKEN)')
    .allowExcessArguments();
  serve.action(async () => (await import('./serve.ts')).serve(serve.args, serve.optsWithGlobals()));
  examples(serve, 'serve --port 8080 --dem tiles --offline');

  const run = program
    .command('run')
    .description("run a study's analyses")
    .argument('<study>', STUDY)
    .option('--only <id>', 'run this analysis alone; without --out, print its GeoJSON', repeated)
    .option('--out <dir>', 'write <analysis id>.geojson there, and the other formats asked for')
    .option(
      '--format <list>',
      'any of geojson, kml, kmz, shp, geotiff, csv, html, docx, with commas between',
      repeated,
    );
  run.option('--check', 'exit with 3 if a verdict is not a pass');
  run.action(async (study) => (await import('./run.ts')).run(study, run.optsWithGlobals()));
  examples(
    run,
    'run study.json --out results --format kml,html',
    'run study.json --only coord > zone.geojson',
    'run study.json --page-terrain',
    'run study.json --out results --format html --lang es,fr --units ft,NM',
  );

  const explain = program
    .command('explain')
    .description('work out places on their own profiles, and show each term')
    .argument('<study>', STUDY)
    .argument('<analysis>', 'the id of one of its analyses')
    .argument('[points...]', POINTS)
    .option('--json', 'print one object a line');
  explain.action(async (study, analysis, points) =>
    (await import('./explain.ts')).explain(study, analysis, points, explain.optsWithGlobals()),
  );
  examples(explain, 'explain study.json coord 49.8,19.6', 'explain study.json coord --json < points.txt');

  const apply = program
    .command('apply')
    .description("list an analysis's choices, or write one of them into the study")
    .argument('<study>', STUDY)
    .argument('<analysis>', 'the id of one of its analyses that offers choices, such as limits')
    .argument('[number]', 'the choice to apply; without it, they are listed')
    .option('--out <file>', 'write the changed study there, and leave this one as it is');
  apply.action(async (study, analysis, number) =>
    (await import('./apply.ts')).apply(study, analysis, number, apply.optsWithGlobals()),
  );
  examples(apply, 'apply study.json limits', 'apply study.json limits 2 --out agreed.json');

  const height = program
    .command('height')
    .description('print the height of the ground above sea level')
    .argument('[points...]', POINTS)
    .option('--json', 'print one object a line');
  height.action(async (points) => (await import('./height.ts')).height(points, height.optsWithGlobals()));
  examples(height, 'height 36.6,-84.25 -33.9,18.4 --json');

  const orbit = program
    .command('orbit')
    .description('print where a satellite is, and how it looks from a place')
    .argument('<study>', STUDY)
    .argument('<satellite>', 'the id of one of its satellites')
    .argument('[times...]', 'UTC unless they name a zone, or now; without any, one a line from standard input')
    .option('--from <place>', 'LAT,LON,ALTITUDE_M, above the ellipsoid: adds the geometric direction and the range')
    .option('--passes', 'list its passes over that place between two times; by default for a day from now')
    .option('--above <degrees>', 'the elevation at which a pass begins and ends: 0 by default')
    .option('--json', 'print one object a line');
  orbit.action(async (study, id, times) => (await import('./orbit.ts')).orbit(study, id, times, orbit.opts()));
  examples(
    orbit,
    'orbit study.json sounder 2027-05-04T09:00Z --from -33.9,18.4,50 --json',
    'orbit study.json sounder 2027-05-04 2027-05-06 --from 49.6,19.9,800 --passes --above 5',
  );

  const loss = program
    .command('loss')
    .description('print the basic transmission loss, and its terms, for each line of JSON')
    .argument('<model>', 'p452 or p528')
    .argument('[file]', 'one {"input": {…}} a line; without it, standard input')
    .action(async (model, file) => (await import('./loss.ts')).loss(model, file));
  examples(loss, 'loss p528 paths.jsonl', 'explain study.json coord 49.8,19.6 --json | rlos loss p452');

  for (const command of [run, explain, apply, height]) withPageTerrain(command);
  addAgreement(program);
  addImport(program);
  addHistory(program);
  addTerrain(program);
  return program;
}

function addAgreement(program: Command): void {
  const agreement = program
    .command('agreement')
    .description('seal an agreement, verify and compare it, and check a mission against it');
  examples(
    agreement,
    'agreement seal study.json annex --out agreement.zip',
    'agreement check agreement.zip tomorrow.json',
  );
  const code = (): Promise<typeof import('./agreement.ts')> => import('./agreement.ts');
  const SEALED = 'a sealed agreement';
  const add = (name: string, description: string, ...lines: string[]): Command => {
    const command = agreement.command(name).description(description).option('--json', 'print one object');
    examples(command, ...lines.map((line) => `agreement ${name} ${line}`));
    return withPageTerrain(command);
  };

  const seal = add(
    'seal',
    'write one zip: the study, the results, the annex and the digests',
    'study.json annex --out agreement.zip --lang en,fr',
  )
    .argument('<study>', STUDY)
    .argument('<analysis>', 'the id of its agreement')
    .requiredOption('--out <file>', 'the zip to write');
  seal.action(async (study, id) => (await code()).seal(study, id, seal.optsWithGlobals()));
  const verify = add(
    'verify',
    'compute it again and compare; exit with 3 if anything differs',
    'agreement.zip',
  ).argument('<file>', SEALED);
  verify.action(async (file) => (await code()).verify(file, verify.optsWithGlobals()));
  const diff = add('diff', 'say what changed in the terms and in the zones', 'agreement.zip second-draft.zip')
    .argument('<old>', SEALED)
    .argument('<new>', 'another, or a study');
  diff.action(async (old, next) => (await code()).diff(old, next, diff.optsWithGlobals()));
  const check = add(
    'check',
    'answer go or no-go for a plan; exit with 3 for a no-go',
    'agreement.zip tomorrow.json',
    'agreement.zip flight.gpx --start 2027-05-04T09:00Z --out sheet.docx',
  )
    .argument('<file>', SEALED)
    .argument('<plan>', "a study, or a flight's file, which gets the agreed equipment and GDTs")
    .option('--start <time>', 'when the flights that have no time start; UTC unless it names a zone')
    .option('--out <file>', 'the notification sheet of a go, as .html or .docx; by default beside the plan')
    .option('--mend <file>', 'after a no-go, write the plan with the least changes there');
  addImportOptions(check);
  check.action(async (file, plan) => (await code()).check(file, plan, check.optsWithGlobals()));
}

function addHistory(program: Command): void {
  const history = program
    .command('history')
    .description("list, name, compare and bring back the versions of the map's studies");
  examples(history, 'history list', 'history changes "Jacksboro survey" "Sent to Bratislava"');
  const code = (): Promise<typeof import('./history.ts')> => import('./history.ts');
  const KEPT = 'its id, its name, or its file in the data folder';
  const WHICH = 'its id or its name, or latest';
  const add = (name: string, description: string, example: string): Command => {
    const command = history
      .command(name)
      .description(description)
      .option(...DATA);
    examples(command, `history ${name} ${example}`);
    return command;
  };

  add('list', "list a study's versions, newest first; without a study, list the studies", '"Jacksboro survey"')
    .argument('[study]', KEPT)
    .option('--json', 'print one object a line')
    .action(async (study, flags) => (await code()).listHistory(study, flags));
  add('name', 'name a version, which keeps it for good', '"Jacksboro survey" "Sent to Bratislava"')
    .argument('<study>', KEPT)
    .argument('<name>', 'an empty name takes the name away')
    .option('--at <version>', `the version, the newest by default: ${WHICH}`)
    .action(async (study, name, flags) => (await code()).nameHistory(study, name, flags));
  add('changes', 'say what changed since a version', '"Jacksboro survey" "Sent to Bratislava"')
    .argument('<study>', KEPT)
    .argument('<from>', `a version: ${WHICH}`)
    .argument('[to]', 'a later version, the newest by default')
    .option('--json', 'print one object a line')
    .action(async (study, from, to, flags) => (await code()).showChanges(study, from, to, flags));
  add('show', 'print a version as a study file', '"Jacksboro survey" "Sent to Bratislava" > sent.json')
    .argument('<study>', KEPT)
    .argument('<version>', WHICH)
    .action(async (study, version, flags) => (await code()).showVersion(study, version, flags));
  add('restore', 'save an earlier version as the newest', '"Jacksboro survey" "Sent to Bratislava"')
    .argument('<study>', KEPT)
    .argument('<version>', WHICH)
    .action(async (study, version, flags) => (await code()).restoreHistory(study, version, flags));
}
