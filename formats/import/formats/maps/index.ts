import type { Format } from '../../source.ts';
import { geoJson, jsonRecords } from './geojson.ts';
import { kml, kmz } from './kml.ts';
import { shapefile } from './shapefile.ts';

export const MAP_FORMATS: Format[] = [shapefile, kmz, kml, geoJson, jsonRecords];
