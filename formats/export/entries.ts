/** A study's own stations, areas, tracks and deployments as shapes. A satellite has none. */
import type { Geometry } from 'geojson';
import { type Crossing, cutArea, cutTrack, fixesAmong, plainArea } from '../../common/geometry/rfc7946.ts';
import { say } from '../../messages/values.ts';
import type { Wording } from '../../messages/wording.ts';
import { STUDY_LAYERS } from '../../study/layers.ts';
import type { Area, Study } from '../../study/schema/study.ts';
import type { Track } from '../../study/schema/track.ts';
import { isoTime, parseTime } from '../../study/text/times.ts';
import type { Drawing, Shape } from './drawing.ts';
import { rightHanded } from './winding.ts';

/** More would not fit in a field of a Shapefile. */
const MOST_RINGS_LISTED = 30;

type Entry = [geometry: Geometry, fields: object];

/** Properties carry the study's own field names, so that the file imports again. */
export function drawStudy(study: Study, wording: Wording): Drawing {
  const shape = (layer: keyof typeof STUDY_LAYERS, [geometry, fields]: Entry): Shape => ({
    geometry,
    properties: { layer, ...fields },
    style: STUDY_LAYERS[layer],
    title: wording.text(STUDY_LAYERS[layer].title),
  });
  return {
    title: study.name,
    notes: study.tracks.length > 0 ? [wording.text(say('export.track-altitudes'))] : [],
    shapes: [
      ...study.stations.map(({ lat, lon, ...fields }) =>
        shape('station', [{ type: 'Point', coordinates: [lon, lat] }, fields]),
      ),
      ...study.areas.map((area) => shape('area', areaEntry(area))),
      ...study.tracks.map((track) => shape('track', trackEntry(track))),
      ...(study.deployments ?? []).map((deployment) => shape('deployment', areaEntry(deployment))),
    ],
  };
}

/** `uncut` and `reversed` let an import undo what was done to the geometry. */
function areaEntry({ geometry: drawn, ...fields }: Pick<Area, 'geometry'>): Entry {
  const plain = plainArea(drawn);
  const cut = cutArea(plain);
  if (cut) return [cut, { ...fields, uncut: plain }];
  const { geometry, reversed } = rightHanded(plain);
  const listed = reversed.length > 0 && reversed.length <= MOST_RINGS_LISTED;
  return [geometry, { ...fields, ...(listed && { reversed }) }];
}

function trackEntry({ points, ...own }: Track): Entry {
  const fields = { ...own, zAbove: own.above ?? 'sea' };
  if (points.length === 1) return [{ type: 'Point', coordinates: points[0] }, fields];
  const { lines, crossings } = cutTrack(points);
  if (crossings.length === 0) return [{ type: 'LineString', coordinates: points }, fields];
  const times = own.times?.length === points.length ? withCrossings(own.times, crossings) : own.times;
  return [
    { type: 'MultiLineString', coordinates: lines },
    { ...fields, ...(times && { times }) },
  ];
}

/** Other programs count on a time for each position. */
function withCrossings(times: string[], crossings: Crossing[]): string[] {
  const shares = new Map(crossings.map(({ fix, share }) => [fix, share]));
  return times.flatMap((time, fix) => {
    const share = shares.get(fix);
    if (share === undefined) return [time];
    const crossedMs = parseTime(time) + share * (parseTime(times[fix + 1]) - parseTime(time));
    const crossed = Number.isNaN(crossedMs) ? time : isoTime(crossedMs);
    return [time, crossed, crossed];
  });
}

/** One point for each fix of a track, for the formats that have no room for a list of times. */
export function fixesOf({ geometry, properties, ...look }: Shape): Shape[] {
  const { times, ...fields } = properties;
  const lines =
    geometry.type === 'MultiLineString'
      ? geometry.coordinates
      : [
          geometry.type === 'LineString'
            ? geometry.coordinates
            : geometry.type === 'Point'
              ? [geometry.coordinates]
              : [],
        ];
  const isFix = fixesAmong(lines);
  return lines
    .flat()
    .map(
      (coordinates, i): Shape => ({
        geometry: { type: 'Point', coordinates },
        properties: { ...fields, ...(Array.isArray(times) && { time: times[i] }) },
        ...look,
      }),
    )
    .filter((_, i) => isFix[i]);
}
