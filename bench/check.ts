import { readFileSync } from 'node:fs';
import { booleanPointInPolygon } from '@turf/turf';
import type { Feature, MultiPolygon, Point, Polygon } from 'geojson';
import type { LatLon } from '../common/geo.ts';
import { CLI, type Run, row, runStudy, TILES, timed } from './measure.ts';

type Fields = Record<string, number>;

function explain({ studyFile }: Run, places: LatLon[]): Fields[] {
  const input = places.map(({ lat, lon }) => `${lat},${lon}\n`).join('');
  const { stdout } = timed(process.execPath, [CLI, 'explain', studyFile, 'job', '--json', '--dem', TILES], { input });
  return stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}

export function featuresOf({ result }: Run, layer: string): Feature[] {
  return result.features.filter((feature) => feature.properties?.layer === layer);
}

function isIn(features: Feature[], { lat, lon }: Fields): boolean {
  return features.some((one) => booleanPointInPolygon([lon, lat], one as Feature<Polygon | MultiPolygon>));
}

export function verdict(measured: string, right: boolean, against = 'explain'): void {
  row(`  against ${against}`, measured, '', right);
  if (!right) process.exitCode = 1;
}

/** An exposure has no outline, so its zone must hold them all. */
export function checkZone(run: Run, places: LatLon[], outer: 'outline' | 'zone' = 'outline'): void {
  const over = explain(run, places).filter((record) => record.inrDb > record.criterionDb + 1);
  const [inZone, inOutline] = ['zone', outer].map(
    (layer) => over.filter((record) => isIn(featuresOf(run, layer), record)).length,
  );
  verdict(
    `of ${over.length}: ${inZone} in zone${outer === 'zone' ? '' : `, ${inOutline} in outline`}`,
    over.length > 0 && inOutline === over.length && inZone >= Math.floor(0.99 * over.length),
  );
}

export function checkCoverage(run: Run, places: LatLon[]): void {
  const [first] = featuresOf(run, 'rlos');
  const agreeing = explain(run, places).filter(
    (record) => isIn([first], record) === first.properties?.altitudeM >= record.minAltitudeM,
  );
  verdict(`${agreeing.length} of ${places.length} agree`, agreeing.length >= 0.99 * places.length);
}

/** The most disturbed links, each worked out alone by the plain form. */
export function checkAssessment(run: Run): void {
  const victims = featuresOf(run, 'victim')
    .flatMap(({ geometry, properties }) =>
      geometry.type === 'Point' ? [{ at: geometry.coordinates, inrDb: properties?.inrDb }] : [],
    )
    .sort((a, b) => b.inrDb - a.inrDb)
    .slice(0, 3);
  const records = explain(
    run,
    victims.map(({ at: [lon, lat] }) => ({ lat, lon })),
  );
  const worstDb = Math.max(...records.map((record, i) => Math.abs(record.inrDb - victims[i].inrDb)));
  verdict(`within ${worstDb.toFixed(3)} dB`, worstDb < 0.05);
}

/** The first proposal, made a station and flown past by the link analysis. */
export function checkSiting(run: Run): void {
  const { tracks, areas } = JSON.parse(readFileSync(run.studyFile, 'utf8'));
  const [{ geometry, properties }] = featuresOf(run, 'site');
  const [lon, lat] = (geometry as Point).coordinates;
  const { result } = runStudy({
    tracks,
    stations: [{ id: 'gdt', type: areas[0].type, lat, lon }],
    analyses: [{ id: 'job', kind: 'link', source: tracks[0].id }],
  });
  const stated = 100 * properties?.coveredShare;
  const flown = Number(result.rlos.summary.find(({ unit }) => unit === '%')?.value);
  verdict(
    `said to cover ${stated.toFixed(1)} %, covers ${flown} %`,
    Math.abs(stated - flown) <= 1,
    'the link analysis',
  );
}

/** A level of each victim by the other method: station by station in place of tables, and snapshots in place of steps. */
export function checkStatistics(run: Run): void {
  const { deployments, analyses, ...study } = JSON.parse(readFileSync(run.studyFile, 'utf8'));
  const other = runStudy({
    ...study,
    deployments: deployments?.map((each: object) => ({ ...each, sector: { fromDeg: 0, toDeg: 360 } })),
    analyses: [{ ...analyses[0], sampling: 'snapshots', trials: deployments ? 60 : 20_000 }],
  });
  const percent = deployments ? 50 : 1;
  const levelOf = (of: Run, id: string): Fields =>
    featuresOf(of, 'victim')
      .find(({ properties }) => properties?.id === id)
      ?.properties?.exceeded.find((level: Fields) => level.percent === percent);
  for (const id of analyses[0].victims) {
    const [{ inrDb }, { lowDb, highDb }] = [levelOf(run, id), levelOf(other, id)];
    verdict(`${inrDb} dB; ${lowDb} to ${highDb}`, lowDb - 0.3 <= inrDb && inrDb <= highDb + 0.3, 'the other method');
  }
}
