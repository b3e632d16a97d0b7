import { WGS84 } from '../geo.ts';
import { RAD_PER_DEG } from '../numbers.ts';
import { datumShift } from './datums.ts';
import type { Definition } from './system.ts';

const SOUTH_ORIENTATED = /_South_Orientated| \(South Orientated\)/;

/** Names that proj4 does not know, or passes over in silence, and those that it knows for the same thing. */
const SYNONYMS: [RegExp, string][] = [
  [/"Longitude_Of_Origin"/, '"Central_Meridian"'],
  [/"Azimuth of initial line"/, '"Azimuth at projection centre"'],
  [/"Scale factor on initial line"/, '"Scale factor at projection centre"'],
  [/"Stereographic"(?=\].*"Latitude_Of_Origin",\s*-?90[.0]*\])/is, '"Polar_Stereographic"'],
];

/** What proj4 takes without complaint, and puts in the wrong place. */
const MISREAD = [
  /"Krovak.*(AXIS\[[^\]]*south|"X_Scale",\s*1)/is,
  /"Cassini.*AXIS\[[^\]]*(south|west)/is,
  // The Austrian cadastral grids count south and west, which Esri's text leaves out.
  /PRIMEM\["Ferro.*"Cassini/is,
  /METHOD\["Laborde/,
  /^PROJCRS\["[^"]*Web_Mercator/,
];

/** The horizontal system of well-known text, such as a .prj file. None if it has none that can be read rightly. */
export function definitionOfWkt(wkt: string): Definition | undefined {
  const start = wkt.search(/(PROJ|GEOG|GEOD)CR?S\s*\[/);
  const clause = start < 0 ? '' : clauseAt(wkt, start);
  if (clause === '' || MISREAD.some((pattern) => pattern.test(clause))) return undefined;
  const text = withDatumShift(respelt(clause));
  if (SOUTH_ORIENTATED.test(text)) return { text: text.replace(SOUTH_ORIENTATED, ''), unit: -1 };
  // proj4 takes longitude and latitude in degrees, whatever their unit.
  const inGrads = text.startsWith('GEO') && /UNIT\["(grad|gon)/i.test(text);
  return { text, unit: inGrads ? 0.9 : 1 };
}

/** The bracketed clause that begins at `start`. */
function clauseAt(text: string, start: number): string {
  let depth = 0;
  for (let at = text.indexOf('[', start); at < text.length && at >= 0; at++) {
    if (text[at] === '[') depth++;
    if (text[at] === ']' && --depth === 0) return text.slice(start, at + 1);
  }
  return text.slice(start);
}

/** Respells what proj4 would misread. */
function respelt(wkt: string): string {
  let text = SYNONYMS.reduce((spelt, [name, known]) => spelt.replace(name, known), wkt);
  // proj4 takes Esri's name for the northern polar stereographic for an oblique one.
  if (text.includes('"Stereographic_North_Pole"')) {
    text = text
      .replace('Stereographic_North_Pole', 'Polar_Stereographic')
      .replace(/Standard_Parallel_1/i, 'latitude_of_origin');
  }
  // proj4 takes a Mercator's standard parallel for its origin, and leaves the scale at 1.
  const parallel = /PROJECTION\["Mercator(?:_2SP)?"\].*"Standard_Parallel_1",\s*([-\d.]+)/is.exec(text)?.[1];
  if (parallel) {
    const lat = Number(parallel) * RAD_PER_DEG;
    const scale = Math.cos(lat) / Math.sqrt(1 - WGS84.f * (2 - WGS84.f) * Math.sin(lat) ** 2);
    text = text
      .replace('Mercator_2SP', 'Mercator_1SP')
      .replace(/"Standard_Parallel_1",\s*[-\d.]+/i, `"Scale_Factor",${scale}`);
  }
  return text;
}

function withDatumShift(wkt: string): string {
  const shift = datumShift({ name: /DATUM\s*\[\s*"([^"]*)"/.exec(wkt)?.[1] });
  const spheroid = wkt.search(/SPHEROID\s*\[/);
  if (!shift || spheroid < 0 || wkt.includes('TOWGS84')) return wkt;
  const end = spheroid + clauseAt(wkt, spheroid).length;
  return `${wkt.slice(0, end)},TOWGS84[${shift}]${wkt.slice(end)}`;
}
