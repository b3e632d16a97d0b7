/** The study's stations as dots. To send a register to the map takes half a second, so an edit sends only what differs. */
import { effect } from '@preact/signals';
import { point } from '@turf/turf';
import type { Feature } from 'geojson';
import type { MapLibreMap } from 'maplibre-gl';
import { isSamePlace } from '../../common/geo.ts';
import { align } from '../../study/edits/align.ts';
import type { Station } from '../../study/schema/study.ts';
import { gdtsOf, nameOf, otherStationsOf } from '../state/terminals.ts';
import { drawnStudy } from '../state/view.ts';
import { toPosition } from './extent.ts';
import { addOverlay, type Paint } from './overlay.ts';

const MOST_LABELLED = 500;
/** With more changes than this, the whole list is sent. */
const MOST_CHANGES = 1000;

export function showStations(map: MapLibreMap, source: 'gdts' | 'stations', paint: Paint): () => void {
  const overlay = addOverlay(map, source, source === 'gdts' ? 'top' : 'study');
  let last: Station[] = [];
  /** The feature of each station in `last`. Their own ids will not do, since a draft may use one twice. */
  let serials: number[] = [];
  let nextSerial = 0;

  return effect(() => {
    const [before, list] = [last, (source === 'gdts' ? gdtsOf : otherStationsOf)(drawnStudy.value)];
    const { changed, removed, added, reordered } = align(before, list);
    last = list;
    const count = changed.length + removed.length + added.length;
    if (count === 0 && !reordered) return;
    const labelled = list.length <= MOST_LABELLED;
    const dot = (index: number): Feature => {
      const look = labelled ? { label: nameOf(list[index]) } : { radius: 3 };
      const properties = { ...paint, ...look, list: 'stations', id: list[index].id };
      return point(toPosition(list[index]), properties, { id: serials[index] });
    };

    if (labelled || before.length <= MOST_LABELLED || reordered || count > MOST_CHANGES) {
      serials = list.map(() => nextSerial++);
      return overlay.set(list.map((_, index) => dot(index)));
    }
    const moved = changed.filter(([i, j]) => !isSamePlace(before[i], list[j]));
    const gone = [...removed, ...moved.map(([i]) => i)].map((i) => serials[i]);
    for (const i of removed.toReversed()) serials.splice(i, 1);
    for (const j of added) serials.splice(j, 0, nextSerial++);
    for (const [, j] of moved) serials[j] = nextSerial++;
    const fresh = [...added, ...moved.map(([, j]) => j)];
    if (gone.length + fresh.length > 0) overlay.swap(gone, fresh.map(dot));
  });
}
