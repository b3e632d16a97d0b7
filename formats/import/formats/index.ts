import type { Format } from '../source.ts';
import { delimited } from './delimited.ts';
import { fccUls } from './fcc-uls.ts';
import { geoJson, jsonRecords } from './geojson.ts';
import { gpx } from './gpx.ts';
import { icartt } from './icartt.ts';
import { igc } from './igc.ts';
import { iwg1 } from './iwg1.ts';
import { kml, kmz } from './kml.ts';
import { qgcPlan, waypoints } from './mission.ts';
import { msi } from './msi.ts';
import { nsma } from './nsma.ts';
import { radioMobile } from './radio-mobile.ts';
import { readsb } from './readsb.ts';
import { shapefile } from './shapefile.ts';
import { splat } from './splat.ts';
import { xlsx } from './xlsx.ts';

/** The first that recognises a file reads it. Delimited text takes almost anything, so it comes last. */
export const FORMATS: Format[] = [
  xlsx,
  shapefile,
  kmz,
  fccUls,
  kml,
  gpx,
  qgcPlan,
  readsb,
  geoJson,
  jsonRecords,
  waypoints,
  icartt,
  iwg1,
  igc,
  msi,
  nsma,
  splat,
  radioMobile,
  delimited,
];
