/** Map files: airspace, zones and GeoPackage. */
export const mapFiles = {
  'airspace.reaches-pole': 'the circle or arc comes too near a pole to be drawn. Check its centre and its radius.',
  'airspace.not-a-circle': 'the extent {text} is not a circle with a radius in metres.',
  'airspace.floors':
    'A study has no floors: {count, plural, one {# area that starts in the air reaches} other {# areas that start in the air reach}} down to the ground.',
  'airspace.no-ceiling':
    '{count, plural, one {# area has} other {# areas have}} no ceiling that could be read. Enter one above sea level.',
  'airspace.ceilings-above-ground':
    'Left out {count, plural, one {# ceiling that is} other {# ceilings that are}} above the ground, since those of a study are above sea level. Enter the highest ground plus that height.',
  'airspace.not-airborne':
    'Left out {count, plural, one {# ceiling} other {# ceilings}}. Ceilings are kept when {option} is a built-in airborne type, such as m2114-s1-air.',
  'airspace.flight-levels':
    '{count, plural, one {# ceiling is a flight level, and was} other {# ceilings are flight levels, and were}} taken as above sea level, as in the standard atmosphere.',
  'airspace.lowered':
    '{count, plural, one {# ceiling was} other {# ceilings were}} lowered to {limit}, the highest that a study takes.',
  'airspace.ellipsoidal': 'Ceilings above the ellipsoid were brought to sea level with the EGM96 geoid.',
  'openair.no-outline': 'the airspace has no circle, no arc and fewer than three corners.',
  'openair.terrain': 'The terrain outlines (TO and TC) were left out.',
  'openair.airway': 'an airway (DY) is not read, so its airspace is left out. Give its corners with DP.',
  'openair.radii-differ':
    'The ends of the arc on line {line} are {from} and {to} from its centre. The area takes in both: check the centre.',
  'openair.no-centre': 'no centre (V X=) comes before this circle or arc, so its airspace is left out.',
  'openair.unknown-command':
    '{text} is not a command of OpenAir, so any airspace that it is in is left out. A comment begins with *.',
  'openair.not-a-place': '{text} is not a place such as 49:30:00 N 020:00:00 E, so its airspace is left out.',
  'openair.not-two-places': '{text} is not the two ends of an arc, so its airspace is left out.',
  'openair.not-a-radius': '{text} is not a radius in nautical miles, so its airspace is left out.',
  'openair.not-an-arc': '{text} is not a radius and two bearings, so its airspace is left out.',
  'geopackage.damaged': 'the GeoPackage is damaged ({cause}). Save it again.',
  'geopackage.cut-short': 'the GeoPackage is cut short. Copy or download it again.',
  'geopackage.endless':
    'a layer of the GeoPackage is computed, and may never end. Save the layer as a plain table in a new file.',
  'geopackage.damaged-geometry': 'the geometry is damaged.',
  'geopackage.no-column':
    'the layer "{name}" lacks the geometry column that the GeoPackage lists for it. Save it again.',
  'geopackage.empty': 'the GeoPackage has no layers.',
  'geopackage.only-rasters':
    'the GeoPackage holds only rasters. If they are elevations, convert them to GeoTIFF, with QGIS or gdal_translate.',
  'geopackage.raster': 'Left out the layer "{name}", which is a raster.',
  'geopackage.no-places': 'Left out the table "{name}", which has no places.',
  'geopackage.no-system':
    'The layer "{name}" names no coordinate system. Its coordinates are in the range of degrees, and were taken as WGS 84.',
  'geopackage.open-elsewhere':
    'The GeoPackage may be open in another program, and its latest edits may then be missing. If so, close it and import it again.',
} as const;
