/** What is on the map only for the moment: the place explained, the aircraft's beam, a file before it is added. */

import { effect } from '@preact/signals';
import { feature, point } from '@turf/turf';
import type { Feature, Geometry, Position } from 'geojson';
import type { MapLibreMap } from 'maplibre-gl';
import type { LatLon } from '../../common/geo.ts';
import { unwrap } from '../../common/geometry/antimeridian.ts';
import { toFeatureCollection } from '../../formats/import/preview.ts';
import { reasonMarks } from '../sealed/reason-marks.ts';
import { flight, moment } from '../state/flight.ts';
import { imported } from '../state/importing.ts';
import { drawerTab, explainedPath, highlight, probe, terrainOutline } from '../state/view.ts';
import { t } from '../words.ts';
import { toPlace, toPosition } from './extent.ts';
import { beamShape } from './footprint.ts';
import { handleSet } from './handle.ts';
import { addOverlay, type Paint } from './overlay.ts';
import { box, greatCircles, shortWay } from './shapes.ts';
import { ACCENT, BEAM, INK } from './style.ts';

const mark = (geometry: Geometry, paint: Paint): Feature => feature(geometry, paint);
const dot = (place: LatLon, paint: Paint): Feature => point(toPosition(place), paint);

function ringMarks(ring: Position[], paint: Paint): Feature[] {
  return ring.length > 0 ? [mark({ type: 'Polygon', coordinates: [unwrap(ring)] }, paint)] : [];
}

function probeMarks(): Feature[] {
  if (!probe.value || drawerTab.value !== 'point') return [];
  const path = explainedPath.value;
  return [
    ...(path ? [mark(greatCircles([path.from, path.to]), { colour: INK, width: 1.5, cased: true })] : []),
    dot(probe.value, { colour: ACCENT, radius: 6 }),
  ];
}

function beamMarks(): Feature[] {
  const [sample, beamwidthDeg] = [moment.value, flight.value?.details.beamwidthDeg];
  if (!sample?.serverAt || beamwidthDeg === undefined) return [];
  const server = { ...toPlace(sample.serverAt), altitudeM: sample.serverAt[2] };
  const { wedge, footprint } = beamShape(sample, server, beamwidthDeg, Math.min(sample.groundM, server.altitudeM));
  return [
    ...ringMarks(footprint, { colour: BEAM, fillOpacity: 0.18, width: 1 }),
    ...ringMarks(wedge, { colour: BEAM, fillOpacity: 0.25 }),
    mark(greatCircles([toPosition(sample), sample.serverAt]), {
      colour: BEAM,
      width: 1.5,
      dashed: sample.outage !== null,
    }),
  ];
}

function importMarks(): Feature[] {
  const features = imported.value ? toFeatureCollection(imported.value).features : [];
  const paint = { colour: BEAM, width: 2.5, fillOpacity: 0.15, radius: features.length > 500 ? 3 : 5, cased: true };
  return features.flatMap(({ geometry }) => (geometry ? mark(shortWay(geometry), paint) : []));
}

function pointerMarks(): Feature[] {
  return [
    ...terrainOutline.value.map((bounds) => mark(box(bounds), { colour: ACCENT, width: 1.5, fillOpacity: 0.08 })),
    ...(highlight.value ? [dot(highlight.value, { colour: BEAM, radius: 8 })] : []),
  ];
}

export function showMarks(map: MapLibreMap): (() => void)[] {
  const setAircraft = handleSet(map);
  const aircraft = effect(() => {
    const place = moment.value;
    setAircraft(place ? [{ key: 'aircraft', place, label: t('map.aircraft'), className: 'aircraft' }] : []);
  });
  const overlays = [importMarks, reasonMarks, beamMarks, probeMarks, pointerMarks].map((marks, i) => {
    const overlay = addOverlay(map, `marks ${i}`, 'top');
    return effect(() => overlay.set(marks()));
  });
  return [aircraft, ...overlays];
}
