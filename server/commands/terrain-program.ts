import type { Command } from 'commander';
import { examples } from './help.ts';

/** Unless `--data` names another, gives the command the folder that `rlos serve` would use. */
async function useDefaultData(command: Command): Promise<void> {
  if (command.opts().data) return;
  command.setOptionValue('data', process.env.RLOS_DATA || (await import('../store/folder.ts')).defaultDataDir());
}

/** Lets a command use the elevation files that were added on the page. Unasked, it uses none. */
export function withPageTerrain(command: Command): Command {
  return command
    .option('--page-terrain', 'use the elevation files that the page has, in its order')
    .option('--data <dir>', 'the same, for a page that is served with this --data')
    .hook('preAction', () => (command.opts().pageTerrain ? useDefaultData(command) : undefined));
}

export function addTerrain(program: Command): void {
  const terrain = program
    .command('terrain')
    .description("manage the downloaded terrain and the page's elevation files");
  examples(terrain, 'terrain fetch 49.6,19.9 --radius 150', 'terrain list', 'terrain add lidar.tif', 'terrain files');

  const fetch = terrain
    .command('fetch')
    .description('download an area, for use offline')
    .argument('[points...]', 'places as LAT,LON')
    .option('--radius <km>', 'how far round each place', '100')
    .option('--bounds <south,west,north,east>', 'a box in degrees')
    .option('--study <file>', 'all the ground that this study needs');
  fetch.action(async (points) => (await import('./terrain.ts')).fetchTerrain(points, fetch.optsWithGlobals()));
  examples(fetch, 'terrain fetch 49.6,19.9 --radius 150', 'terrain fetch --bounds 49,14,55,24.2');

  const list = terrain.command('list').description('list the sources').option('--json', 'print one object a line');
  list.action(async () => (await import('./terrain.ts')).listTerrain(list.optsWithGlobals()));
  examples(list, 'terrain list --dem tiles', 'terrain list --page-terrain');
  for (const command of [fetch, list]) withPageTerrain(command);

  const clear = terrain.command('clear').description('delete the downloaded tiles, and nothing else');
  clear.action(async () => (await import('./terrain.ts')).clearTerrain(clear.optsWithGlobals()));
  examples(clear, 'terrain clear');
  addTerrainFiles(terrain);
}

function addTerrainFiles(terrain: Command): void {
  const code = (): Promise<typeof import('./terrain-files.ts')> => import('./terrain-files.ts');
  const WHICH = 'their names, or their ids from "rlos terrain files"';
  const add = (name: string, description: string, ...lines: string[]): Command => {
    const command = terrain.command(name).description(description);
    examples(command, ...lines.map((line) => `terrain ${name} ${line}`));
    return command.option('--data <dir>', "the page's data folder (or RLOS_DATA)").hook('preAction', useDefaultData);
  };

  const files = add('files', "list the page's elevation files, best first", '--data studies');
  files.option('--json', 'print one object').action(async () => (await code()).listFiles(files.optsWithGlobals()));
  const adding = add('add', "copy elevation files into the page's terrain", 'lidar.tif', 'grid.asc --dem-crs 27700')
    .argument('<files...>', 'elevation files or zip archives of them')
    .action(async (paths): Promise<void> => (await code()).addFiles(paths, adding.optsWithGlobals()));
  for (const [change, description] of [
    ['withdraw', 'stop using files, but keep them'],
    ['restore', 'use withdrawn files again'],
    ['erase', 'delete withdrawn files for good'],
  ] as const) {
    const command = add(change, description, 'lidar.tif').argument('<files...>', WHICH);
    command.action(async (words) => (await code()).changeFiles(change, words, command.optsWithGlobals()));
  }
  const order = add('order', 'put files first, however coarse they are', 'survey.asc lidar.tif', '--reset')
    .argument('[files...]', `${WHICH}; "standard" is the downloaded and built-in terrain`)
    .option('--reset', 'let the finer source win again');
  order.action(async (words) => (await code()).orderFiles(words, order.optsWithGlobals()));
}
