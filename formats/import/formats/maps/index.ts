import type { Format } from '../../source.ts';
import { geoJson, jsonRecords } from './geojson.ts';
import { geoPackage } from './geopackage.ts';
import { kml, kmz } from './kml.ts';
import { openAir } from './openair.ts';
import { shapefile } from './shapefile.ts';

export const MAP_FORMATS: Format[] = [shapefile, geoPackage, kmz, kml, geoJson, jsonRecords, openAir];
