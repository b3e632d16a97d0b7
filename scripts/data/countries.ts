import { feature as countryFeature } from '@rapideditor/country-coder';
import { area, bbox, multiPolygon, polygon } from '@turf/turf';
import type { Position } from 'geojson';
import { mesh } from 'topojson-client';
import type { MultiPolygon } from 'topojson-specification';
import type { Territory } from '../../terrain/borders.ts';
import { atlas, flatten, polygonsOf, type Scale } from './atlas.ts';
import { packOutlines, writePack } from './pack.ts';

/** Areas with no ISO 3166 code of their own, by their name in the atlas. Codes that begin with X are for private use. */
const UNCODED: Record<string, [id: string, name: string]> = {
  Akrotiri: ['XAK', 'Akrotiri'],
  'Ashmore and Cartier Is.': ['XAC', 'Ashmore and Cartier Islands'],
  Baikonur: ['KAZ', 'Kazakhstan'],
  'Bajo Nuevo Bank': ['XBN', 'Bajo Nuevo Bank'],
  'Clipperton I.': ['XCL', 'Clipperton Island'],
  'Coral Sea Is.': ['XCS', 'Coral Sea Islands'],
  'Cyprus U.N. Buffer Zone': ['XBZ', 'Cyprus (United Nations buffer zone)'],
  Dhekelia: ['XDH', 'Dhekelia'],
  'Indian Ocean Ter.': ['XIO', 'Christmas Island and Cocos (Keeling) Islands'],
  Kosovo: ['XKX', 'Kosovo'],
  'N. Cyprus': ['XNC', 'Cyprus (northern part)'],
  'Scarborough Reef': ['XSR', 'Scarborough Reef'],
  'Serranilla Bank': ['XSB', 'Serranilla Bank'],
  'Siachen Glacier': ['XSG', 'Siachen Glacier'],
  Somaliland: ['XSO', 'Somalia (Somaliland)'],
  'Spratly Is.': ['XSP', 'Spratly Islands'],
  'USNB Guantanamo Bay': ['XGB', 'Guantanamo Bay'],
};

const RENAMED: Record<string, string> = { MKD: 'North Macedonia', SWZ: 'Eswatini', TUR: 'Türkiye' };

function identify(code: string, name: string): [id: string, name: string] {
  if (name in UNCODED) return UNCODED[name];
  const { iso1A3, nameEn } = countryFeature(code)?.properties ?? {};
  if (!iso1A3 || !nameEn) throw new Error(`${name} has no code.`);
  return [iso1A3, RENAMED[iso1A3] ?? (name.includes('.') ? nameEn : name)];
}

/** The atlas follows control on the ground. We follow General Assembly resolution 68/262: Crimea is in Ukraine. */
function countries(scale: Scale): ReturnType<typeof atlas> {
  const topology = atlas(scale);
  const [russia, ukraine] = ['643', '804'].map(
    (code) => topology.objects.countries.geometries.find(({ id }) => id === code) as MultiPolygon,
  );
  const inCrimea = polygonsOf(topology, russia).map((rings) =>
    rings[0].every(([lon, lat]) => lon > 32 && lon < 36.7 && lat > 44 && lat < 46.5),
  );
  ukraine.arcs.push(...russia.arcs.filter((_, i) => inCrimea[i]));
  russia.arcs = russia.arcs.filter((_, i) => !inCrimea[i]);
  return topology;
}

export function borderLines(scale: Scale): Position[][] {
  const topology = countries(scale);
  return mesh(topology, topology.objects.countries, (a, b) => a !== b).coordinates;
}

/** The middle of the widest stretch of the largest polygon, along the parallel through its middle. */
function labelPlace(polygons: Position[][][]): Position {
  const largest = polygons.reduce((a, b) => (area(polygon(a)) >= area(polygon(b)) ? a : b));
  const [, south, , north] = bbox(polygon(largest));
  const lat = (south + north) / 2;
  const crossings = largest
    .flatMap((ring) => ring.slice(1).map((end, i) => [...ring[i], ...end]))
    .filter(([, y0, , y1]) => y0 > lat !== y1 > lat)
    .map(([x0, y0, x1, y1]) => x0 + ((lat - y0) * (x1 - x0)) / (y1 - y0))
    .sort((a, b) => a - b);
  let widest = 0;
  for (let i = 2; i < crossings.length; i += 2) {
    if (crossings[i + 1] - crossings[i] > crossings[widest + 1] - crossings[widest]) widest = i;
  }
  return [(crossings[widest] + crossings[widest + 1]) / 2, lat].map((degrees) => Number(degrees.toFixed(3)));
}

/** The atlas's rounding leaves the Vatican no area, so it gets a box of its true extent. */
const VATICAN = [
  [12.4458, 41.9002],
  [12.4583, 41.9002],
  [12.4583, 41.9075],
  [12.4458, 41.9075],
  [12.4458, 41.9002],
];

export function makeBorders(): void {
  const topology = countries('10m');
  const byId = new Map<string, { name: string; polygons: Position[][][] }>();
  for (const object of topology.objects.countries.geometries) {
    const [id, name] = identify(String(object.id), (object.properties as { name: string }).name);
    const polygons = id === 'VAT' ? [[VATICAN]] : polygonsOf(topology, object);
    byId.set(id, { name, polygons: [...(byId.get(id)?.polygons ?? []), ...polygons] });
  }
  const index: Territory[] = [];
  const blocks = [...byId]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([id, { name, polygons }]) => {
      const flat = flatten(polygons);
      if (flat.length === 0) throw new Error(`${name} has no area.`);
      const [west, south, east, north] = bbox(multiPolygon(flat));
      const areaKm2 = Math.round(area(multiPolygon(flat)) / 1e6);
      index.push({ id, name, bounds: { south, north, west, east }, label: labelPlace(flat), areaKm2 });
      return packOutlines(flat);
    });
  writePack('borders.bin', [Buffer.from(JSON.stringify(index)), ...blocks]);
}
