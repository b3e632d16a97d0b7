import { say } from '../../../../messages/values.ts';
import type { Archive } from '../../archive.ts';
import type { Format } from '../../source.ts';
import { joinedTable, memberNamed } from './archive.ts';
import { fccUls } from './fcc-uls.ts';
import { ituNotices } from './itu-notices.ts';
import type { Layout } from './layout.ts';
import { LAYOUTS } from './layouts.ts';
import { readLayout } from './stations.ts';

function archived(layout: Layout): Format[] {
  const file = layout.archive?.file;
  if (file === undefined) return [];
  return [
    {
      name: say('register.layout', { name: layout.name }),
      // One who names a part wants that table alone.
      recognises: ({ archive }, { part }) => !!archive && part === undefined && !!memberNamed(archive, file),
      async read({ archive }, reading) {
        if ((reading.options.as ?? 'stations') !== 'stations') throw reading.refusal(say('format.fcc-only-stations'));
        await readLayout(layout, await joinedTable(layout, archive as Archive, reading), reading);
      },
    },
  ];
}

export const REGISTER_FORMATS: Format[] = [fccUls, ituNotices, ...LAYOUTS.flatMap(archived)];
