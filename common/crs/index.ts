// Coordinate systems, for elevation files and map files alike. This loads proj4, so import it lazily.
export { definitionOfEpsg, definitionOfKeys, verticalUnitM } from './geokeys.ts';
export { type Definition, openSystem, type System } from './system.ts';
export { definitionOfWkt } from './wkt.ts';
