/** The satellites over the ground, and the track, the horizon and the beam of the one that is watched. */
import { computed, effect } from '@preact/signals';
import { multiLineString, multiPolygon, point } from '@turf/turf';
import type { Feature, Position } from 'geojson';
import type { MapLibreMap } from 'maplibre-gl';
import type { Bounds } from '../../common/geo.ts';
import { type SatelliteMark, sky, watchedPicture } from '../state/orbits.ts';
import { nameOf } from '../state/terminals.ts';
import { camera } from '../state/view.ts';
import { t } from '../words.ts';
import { boundsOf, toPosition } from './extent.ts';
import { addOverlay, type Paint } from './overlay.ts';
import { ACCENT, BEAM } from './style.ts';

const SATELLITE = '#5e4b8b';
/** The first member of a larger constellation bears the name for all, until the map is zoomed in. */
const MOST_NAMED = 12;
const NAMING_ZOOM = 3;

/** The map would draw one that is nearer to a pole on its own edge. */
const isOnMap = ({ lat }: SatelliteMark): boolean => Math.abs(lat) <= 85;

export function markName({ entry, member, members }: SatelliteMark): string {
  if (members === 1) return nameOf(entry);
  return entry.orbit?.omm?.[member]?.OBJECT_NAME ?? t('orbits.member', { name: nameOf(entry), number: member + 1 });
}

/** The ground from which the watched satellite is in view. */
export function watchedBounds(): Bounds | undefined {
  return boundsOf(watchedPicture.peek()?.inView.polygons.flat(2) ?? []);
}

function dot(mark: SatelliteMark, paint: Paint): Feature {
  return point(toPosition(mark), { ...paint, list: 'satellites', id: mark.entry.id, member: mark.member });
}

const isZoomedIn = computed(() => (camera.value?.zoom ?? 0) >= NAMING_ZOOM);

function dots(): Feature[] {
  const watched = watchedPicture.value;
  const others = sky.value.marks.filter(({ entry, member }) => entry !== watched?.entry || member !== watched.member);
  const paintOf = (mark: SatelliteMark): Paint => {
    if (mark.members <= MOST_NAMED || isZoomedIn.value) return { colour: SATELLITE, radius: 5, label: markName(mark) };
    return { colour: SATELLITE, radius: 3, ...(mark.member === 0 && { label: nameOf(mark.entry) }) };
  };
  return [
    ...others.filter(isOnMap).map((mark) => dot(mark, paintOf(mark))),
    ...(watched && isOnMap(watched) ? [dot(watched, { colour: ACCENT, radius: 7, label: markName(watched) })] : []),
  ];
}

function footprints(): Feature[] {
  if (!watchedPicture.value) return [];
  const { track, inView, beam, scan = [], user } = watchedPicture.value;
  const lines = (parts: Position[][], paint: Paint): Feature[] =>
    parts.length > 0 ? [multiLineString(parts, paint)] : [];
  return [
    multiPolygon(inView.polygons, { colour: ACCENT, fillOpacity: 0.05 }),
    ...lines(inView.edge, { colour: ACCENT, width: 1, dashed: true }),
    ...lines(track, { colour: ACCENT, width: 1.5, cased: true }),
    ...lines(scan, { colour: BEAM, width: 2.5 }),
    ...(beam ? [multiPolygon(beam.polygons, { colour: BEAM, fillOpacity: 0.25 })] : []),
    ...lines(beam?.edge ?? [], { colour: BEAM, width: 1.5 }),
    ...(user ? [point(toPosition(user), { colour: BEAM, radius: 4, label: t('orbits.user') })] : []),
  ];
}

export function showSatellites(map: MapLibreMap): (() => void)[] {
  return Object.entries({ footprints, satellites: dots }).map(([source, features]) => {
    const overlay = addOverlay(map, source, 'marks');
    let wasEmpty = true;
    return effect(() => {
      const now = features();
      if (!wasEmpty || now.length > 0) overlay.set(now);
      wasEmpty = now.length === 0;
    });
  });
}
