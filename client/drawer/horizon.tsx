import type { VNode } from 'preact';
import { destination } from '../../common/geo.ts';
import { degrees, metres, say, type Value } from '../../messages/values.ts';
import type { ResultDataReply } from '../../study/api.ts';
import type { CoverageDetails } from '../../study/results/coverage.ts';
import type { Table } from '../../study/results/result.ts';
import type { Station } from '../../study/schema/study.ts';
import { shownResults } from '../state/runs.ts';
import { study } from '../state/study.ts';
import { nameOf } from '../state/terminals.ts';
import { highlight } from '../state/view.ts';
import { formatQuantity } from '../units.ts';
import { t } from '../words.ts';
import { axis, Figure, GROUND, Key, type KeyEntry, type Plot, type PlotOptions, SERIES } from './plot.tsx';

const NEAR = '#222222';
const NEAR_M = 500;

export interface Site {
  station: Station;
  details: CoverageDetails;
  result: ResultDataReply;
}

interface HorizonPoint {
  station: Station;
  colour: string;
  azimuthDeg: number;
  elevationDeg: number;
  distanceKm: number;
  near: boolean;
}

/** Every station that has a coverage on the map. */
export function sitesShown(): Site[] {
  const { analyses, stations } = study.value;
  const sites = shownResults.value.flatMap((result) => {
    if (result.details?.kind !== 'coverage') return [];
    const source = analyses.find(({ id }) => id === result.id)?.source;
    const station = stations.find(({ id }) => id === source);
    return station ? [{ station, details: result.details, result }] : [];
  });
  return sites.filter(({ station }, i) => sites.findIndex((other) => other.station === station) === i);
}

const colourOf = (index: number): string => SERIES[index % SERIES.length];

function horizonPlot(plot: Plot, sites: Site[]): PlotOptions {
  const lines = sites.map(({ station, details: { horizon } }, s) =>
    horizon.azimuthDeg.map(
      (azimuthDeg, i): HorizonPoint => ({
        station,
        colour: colourOf(s),
        azimuthDeg,
        elevationDeg: horizon.elevationDeg[i],
        distanceKm: horizon.distanceKm[i],
        near: horizon.near[i],
      }),
    ),
  );
  const points = lines.flat();
  const floor = points.reduce((least, { elevationDeg }) => Math.min(least, elevationDeg), 0) - 0.1;
  const at = { x: 'azimuthDeg', y: 'elevationDeg' };
  const title = (point: HorizonPoint): string =>
    [
      nameOf(point.station),
      t('drawer.azimuth-is', { azimuth: degrees(point.azimuthDeg, 1) }),
      t('drawer.horizon-at', {
        elevation: formatQuantity(point.elevationDeg, '°'),
        distance: formatQuantity(point.distanceKm, 'km'),
      }),
    ].join('\n');
  const compass = t('drawer.compass').split(' ');
  return {
    x: {
      label: t('drawer.azimuth'),
      domain: [0, 360],
      ticks: [0, 45, 90, 135, 180, 225, 270, 315, 360],
      tickFormat: (azimuthDeg: number) => compass[(azimuthDeg % 360) / 90] ?? `${azimuthDeg}°`,
    },
    y: { ...axis(say('drawer.horizon-elevation'), '°'), grid: true },
    marks: [
      sites.length === 1 ? plot.areaY(points, { ...at, y1: floor, fill: GROUND, fillOpacity: 0.6 }) : null,
      plot.ruleY([0], { strokeOpacity: 0.4 }),
      lines.map((line, s) => plot.line(line, { ...at, stroke: colourOf(s), strokeWidth: 1.4 })),
      plot.dot(
        points.filter(({ near }) => near),
        { ...at, fill: NEAR, r: 2 },
      ),
      plot.tip(points, plot.pointer({ ...at, title, maxRadius: 200 })),
    ],
  };
}

export function HorizonChart({ sites }: { sites: Site[] }): VNode {
  const key: KeyEntry[] = sites.map(({ station }, s) => ({ title: nameOf(station), colour: colourOf(s) }));
  if (sites.some(({ details }) => details.horizon.near.includes(true))) {
    key.push({ title: t('drawer.near-obstacle', { distance: metres(NEAR_M) }), colour: NEAR, mark: 'dot' });
  }
  function showOnMap(datum: unknown): void {
    const point = datum as HorizonPoint | undefined;
    // On the ellipsoid, as the horizon was found: a sphere could put the mark off its ridge.
    highlight.value = point ? destination(point.station, point.azimuthDeg, point.distanceKm) : undefined;
  }
  return (
    <div class="chart">
      <Key entries={key} />
      <Figure
        label={t('drawer.horizon-chart')}
        draw={(plot) => horizonPlot(plot, sites)}
        inputs={[shownResults.value]}
        onPoint={showOnMap}
      />
    </div>
  );
}

/** The sites side by side, with the headline figures of each one's coverage. */
export function sitesTable(sites: Site[]): Table<Value> {
  const keyOf = (label: Value): string => JSON.stringify(label);
  const facts = new Map(sites.flatMap(({ result }) => result.summary).map((fact) => [keyOf(fact.label), fact]));
  return {
    id: 'sites',
    title: say('drawer.sites'),
    columns: [
      { key: 'site', title: say('layer.site') },
      { key: 'meanDeg', title: say('drawer.mean-horizon'), unit: '°' },
      ...[...facts.values()].map(({ label, unit }) => ({ key: keyOf(label), title: label, unit })),
    ],
    rows: sites.map(({ station, details: { horizon }, result }) => ({
      site: nameOf(station),
      lat: station.lat,
      lon: station.lon,
      meanDeg: horizon.elevationDeg.reduce((sum, angle) => sum + angle, 0) / horizon.elevationDeg.length,
      ...Object.fromEntries(result.summary.map(({ label, value }) => [keyOf(label), value])),
    })),
  };
}
