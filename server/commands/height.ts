import { joined, metres, say } from '../../messages/values.ts';
import { RELIEF_ORIGIN } from '../../terrain/sources/source.ts';
import { TerrainStore } from '../../terrain/store.ts';
import { type CommonOptions, runtimeOptions } from './options.ts';
import { placeText, readPoints } from './points.ts';
import { print, printJson, printNotes, warn } from './terminal.ts';

export async function height(words: string[], options: CommonOptions & { json?: boolean }): Promise<void> {
  const store = new TerrainStore(runtimeOptions(options));
  const places = await readPoints(words);
  printNotes(await store.remarks(places));
  let coarse = 0;
  for (const { lat, lon } of places) {
    const { heightM, source } = await store.heightAt({ lat, lon });
    if (source === RELIEF_ORIGIN.name) coarse++;
    if (options.json) await printJson({ lat, lon, heightM, source });
    else await print(joined([placeText({ lat, lon }), metres(heightM, 1), source], '  '));
  }
  printNotes(store.failures(places));
  if (coarse > 0) {
    warn([say('cli.coarse-heights', { count: coarse })]);
  }
}
