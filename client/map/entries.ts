/** The study's stations, tracks, areas, deployments and borders on the map, and the handles that move them. */

import { batch, computed, effect } from '@preact/signals';
import { coordAll, feature, point } from '@turf/turf';
import type { Feature, Position } from 'geojson';
import type { MapLibreMap, Point } from 'maplibre-gl';
import type { LatLon } from '../../common/geo.ts';
import { greatestBy } from '../../common/numbers.ts';
import { say } from '../../messages/values.ts';
import { setIn } from '../../study/paths.ts';
import { changeStation } from '../state/entries.ts';
import { pickedMember } from '../state/orbits.ts';
import { edit, study } from '../state/study.ts';
import { gdtsOf, nameOf, terminalsOf } from '../state/terminals.ts';
import { areaChains, type Chain, midpoint, moveVertex, removeVertex, splitLeg, trackChain } from '../state/vertices.ts';
import {
  activeAnalysis,
  activeId,
  drawnStudy,
  explainAt,
  type ListName,
  type Selection,
  select,
  selection,
} from '../state/view.ts';
import { t } from '../words.ts';
import { toPlace } from './extent.ts';
import { type HandleSpec, handleSet } from './handle.ts';
import { addOverlay, type Paint } from './overlay.ts';
import { greatCircles, shortWay } from './shapes.ts';
import { showStations } from './stations.ts';
import { ACCENT, INK } from './style.ts';

/** Handles are elements of the page, so there cannot be thousands. Any station gets one when it is selected. */
const MOST_HANDLES = 200;
const PICK_PX = 6;
const PICKED = ['gdts/point', 'satellites/point', 'stations/point', 'shapes/point', 'shapes/line', 'shapes/dash'];

const stations = computed(() => drawnStudy.value.stations);
const tracks = computed(() => drawnStudy.value.tracks);
const areas = computed(() => drawnStudy.value.areas);
const deployments = computed(() => drawnStudy.value.deployments);
const borders = computed(() => drawnStudy.value.borders ?? []);

const isSelected = (list: ListName, id: string): boolean => selection.value?.list === list && selection.value.id === id;

/** The name of a track or an area, at its northernmost point. */
function nameTag(entry: { id: string; name?: string }, positions: Position[]): Feature {
  const [lon, lat] = greatestBy(positions, (position) => position[1]);
  return point([lon, lat], { label: nameOf(entry), colour: INK, radius: 0 } satisfies Paint);
}

function showShapes(map: MapLibreMap): (() => void)[] {
  const official = addOverlay(map, 'own borders', 'study');
  const overlay = addOverlay(map, 'shapes', 'study');
  const marked = (list: ListName, id: string): object => ({ list, id, colour: isSelected(list, id) ? ACCENT : INK });
  return [
    effect(() =>
      official.set(borders.value.map(({ geometry }) => feature(geometry, { colour: '#4a3b6b', width: 1.6 }))),
    ),
    effect(() =>
      overlay.set([
        ...areas.value.map(({ id, geometry }) =>
          feature(shortWay(geometry), {
            ...marked('areas', id),
            width: 2,
            fillOpacity: 0.06,
            dashed: true,
            cased: true,
          }),
        ),
        ...(deployments.value ?? []).map(({ id, geometry }) =>
          feature(shortWay(geometry), { ...marked('deployments', id), width: 1.2, fillOpacity: 0.08, cased: true }),
        ),
        ...tracks.value.map(({ id, points }) =>
          feature(greatCircles(points), { ...marked('tracks', id), width: 2, cased: true }),
        ),
        ...[...areas.value, ...(deployments.value ?? [])].map((area) => nameTag(area, coordAll(area.geometry))),
        ...tracks.value.map((track) => nameTag(track, track.points)),
      ]),
    ),
  ];
}

function stationHandles(): HandleSpec[] {
  const [gdts, chosen] = [gdtsOf(drawnStudy.value), selection.value];
  const selected = chosen?.list === 'stations' ? stations.value.filter(({ id }) => id === chosen.id) : [];
  return [...new Set([...(gdts.length <= MOST_HANDLES ? gdts : []), ...selected])].map((station) => ({
    key: `station ${station.id}`,
    place: station,
    label: t('map.move', { name: nameOf(station) }),
    className: selected.includes(station) ? 'station selected' : 'station',
    onPress: () => select({ list: 'stations', id: station.id }),
    onMove: (place) => changeStation(station.id, place),
  }));
}

/** The centre of the selected satellite's spot beam, or of its measurement area. */
function aimHandles(): HandleSpec[] {
  const { satellites = [] } = drawnStudy.value;
  const index = satellites.findIndex(({ id }) => isSelected('satellites', id));
  return (['aimAt', 'measureAt'] as const).flatMap((key) => {
    const place = satellites[index]?.[key];
    const onMove = (to: LatLon): void => edit((before) => setIn(before, ['satellites', index, key], to));
    return place ? { key, place, label: t('map.move', { name: say(`form.${key}`) }), className: 'vertex', onMove } : [];
  });
}

function selectedChains(): Chain[] {
  return [
    ...tracks.value.flatMap((track, i) => (isSelected('tracks', track.id) ? trackChain(['tracks', i], track) : [])),
    ...areas.value.flatMap((area, i) => (isSelected('areas', area.id) ? areaChains(['areas', i], area) : [])),
    ...(deployments.value ?? []).flatMap((one, i) =>
      isSelected('deployments', one.id) ? areaChains(['deployments', i], one) : [],
    ),
  ];
}

function chainHandles(chain: Chain): HandleSpec[] {
  const { path, positions, shape } = chain;
  const legs = shape === 'points' ? [] : shape === 'ring' ? positions : positions.slice(1);
  return [
    ...positions.map(
      (position, i): HandleSpec => ({
        key: `vertex ${path} ${i}`,
        place: toPlace(position),
        label: t('map.vertex', { number: i + 1 }),
        className: 'vertex',
        onMove: (place) => moveVertex(chain, i, place),
        onDelete: () => removeVertex(chain, i),
      }),
    ),
    ...legs.map((_end, i) => ({
      key: `leg ${path} ${i}`,
      place: toPlace(midpoint(chain, i)),
      label: t('map.add-vertex', { number: i + 1 }),
      className: 'midpoint',
      onPress: () => splitLeg(chain, i),
    })),
  ];
}

function showHandles(map: MapLibreMap): () => void {
  const setHandles = handleSet(map);
  return effect(() => {
    const chains = selectedChains();
    const count = chains.reduce((sum, { positions }) => sum + positions.length, 0);
    setHandles([...stationHandles(), ...aimHandles(), ...(count <= MOST_HANDLES ? chains.flatMap(chainHandles) : [])]);
  });
}

export function showEntries(map: MapLibreMap): (() => void)[] {
  return [
    ...showShapes(map),
    showStations(map, 'stations', { colour: '#55606d', radius: 4.5 }),
    showStations(map, 'gdts', { colour: INK, radius: 7 }),
    showHandles(map),
  ];
}

/** `member` is that of a constellation. */
type Hit = Selection & { member?: number };

/** Selects an entry that was clicked at a place. An active assessment stays so, and shows that receiver's contributions. */
export function pick({ member, ...entry }: Hit, place: LatLon): void {
  const active = activeAnalysis.peek();
  const isReceiver = terminalsOf(study.peek()).some(({ id }) => id === entry.id);
  batch(() => {
    select(entry);
    if (member !== undefined) pickedMember.value = { id: entry.id, member };
    if (active?.kind !== 'assessment' || !isReceiver) return;
    activeId.value = active.id;
    const { lat, lon } = stations.peek().find(({ id }) => id === entry.id) ?? place;
    explainAt({ lat, lon });
  });
}

/** The station or the satellite, or the line of a track or an area, under a pixel. */
export function entryAt(map: MapLibreMap, { x, y }: Point): Hit | undefined {
  const hits = map.queryRenderedFeatures(
    [
      [x - PICK_PX, y - PICK_PX],
      [x + PICK_PX, y + PICK_PX],
    ],
    { layers: PICKED },
  );
  const hit = hits.find(({ properties }) => properties.id !== undefined);
  return hit && { list: hit.properties.list, id: hit.properties.id, member: hit.properties.member };
}
