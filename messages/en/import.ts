/** What every import says. */
export const importing = {
  'option.as': 'Read as',
  'option.type': 'Type of terminal',
  'option.part': 'Sheet, or file in the archive',
  'option.altitudeUnit': 'Unit of altitudes and heights',
  'option.above': 'Altitudes are above',
  'option.altitudeM': 'Altitude of a track that has none, in metres',
  'option.homeM': "Height of a plan's home point above sea level, in metres",
  'option.frequencyUnit': 'Unit of frequencies',
  'option.bandwidthUnit': 'Unit of bandwidths',
  'option.powerUnit': 'Unit of powers',
  'option.gainUnit': 'Unit of gains',
  'option.band': 'Frequencies to take from a licence archive, in GHz',
  'option.decimal': 'Decimal mark',
  'option.dateOrder': 'Order of day, month and year',
  'option.encoding': 'Code page of a file that is not Unicode',
  'option.crs': 'Coordinate system',
  'option.closedLines': 'Closed lines are',
  'option.levels': "A pattern's levels are",
  'option.gainDbi': "A pattern's peak gain, in dBi",
  'import.unknown-option': '{name} is not an import option.',
  'option-value.as':
    '{value, select, track {a track} stations {stations} area {an area} border {a border} other {an antenna pattern}}',
  'option-value.part': '{value, select, all {all} other {{value}}}',
  'option-value.altitudeUnit': '{value, select, m {metres} ft {feet} km {kilometres} other {flight levels}}',
  'option-value.above':
    '{value, select, sea {sea level} ground {the ground} other {standard pressure (flight levels)}}',
  'option-value.decimal': '{value, select, point {point} other {comma}}',
  'option-value.dateOrder': '{value, select, dmy {day, month, year} other {month, day, year}}',
  'option-value.closedLines': '{value, select, lines {lines} other {polygons}}',
  'option-value.levels':
    '{value, select, db {decibels} attenuation {decibels below the peak} field {ratios of field strength} other {ratios of power}}',
  'import.at-line': 'line {number}',
  'import.at-row': 'row {number}',
  'import.at-entry': 'entry {number}',
  'import.at-feature': 'feature {number}',
  'import.at-item': 'item {number}',
  'import.at-record': 'record {number}',
  'import.at-fix': 'fix {number}',
  'import.fault-at': '{file}, {place}: {cause}',
  'import.fault-in-column': '{file}, {place}, {column}: {cause}',
  'import.too-many-bad-rows': 'there are more bad rows than the limit of {limit, number}. The first is {first}',
  'import.not-a-number': '{text} is not a number.',
  'import.default-station-type':
    'Defaulted: the type "{type}", for {count, plural, one {# station} other {# stations}}. Change it with {option}.',
  'import.default-track-type':
    'Defaulted: the type "{type}", for {count, plural, one {# track} other {# tracks}}. Change it with {option}.',
  'import.split-file': 'Split the file.',
  'import.unpack-first': 'Unpack it first.',
  'import.simplify': 'Simplify the shapes.',
  'import.thin-pattern': 'Thin it.',
  'import.thin-track': 'Thin or split it.',
  'import.delete-columns': 'Delete those that are not needed.',
  'import.save-sheet': 'Save the sheet that is wanted as CSV.',
  'reason.given': 'as given',
  'reason.none-given': 'the file gives none',
  'reason.file': 'from the file',
  'reason.not-in-file': 'not in the file',
  'reason.heading': 'from the heading',
  'reason.assumed': 'assumed',
  'import.too-many':
    'there are more {things, select, archives {archives within each other} bytes {bytes in the file} files {files in the archive} unpacked {unpacked bytes} vertices {vertices} features {features} patternPoints {points in the pattern} cuts {cuts in the pattern} stations {stations} fixes {fixes in one track} properties {names of properties} points {points} placemarks {placemarks} shapes {shapes} columns {columns} cells {cells} other {rows}} than the limit of {limit, number}. {advice}',
  'import.tracks': '{count, plural, one {# track} other {# tracks}} of {fixes, plural, one {# fix} other {# fixes}}',
  'import.stations': '{count, plural, one {# station} other {# stations}}',
  'import.areas': '{count, plural, one {# area} other {# areas}}',
  'import.borders': '{count, plural, one {# border} other {# borders}}',
  'import.patterns': '{count, plural, one {# antenna pattern} other {# antenna patterns}}',
  'import.nothing': 'nothing',
  'import.read-as': '{file}: read as {format}: {summary}.',
  'import.bad-rows-unlisted': '{count, plural, one {# more bad row is} other {# more bad rows are}} not listed.',
  'import.nothing-read': 'nothing could be imported from this {format} file.',
  'import.elevation-file':
    'this is an elevation file ({format}). {packed, select, yes {Unpack it and give} other {Give}} it to --dem, or add it under Terrain.',
  'import.unknown-format': 'its format is not known.',
  'import.empty-archive': 'the archive holds nothing that can be imported.',
  'import.which-file': 'Which file in the archive is wanted?',
  'import.zip-archive': 'zip archive',
  'import.no-such-file': 'the archive has no file "{name}".',
  'import.ascii-grid': 'Esri ASCII grid',
  'import.srtm-tile': 'SRTM tile',
  'import.damaged-zip': 'the zip archive is damaged or cut short ({cause}).',
  'import.password': 'the archive has a password. Unpack it first.',
  'import.packing-method': '{name} is packed by a method other than deflate. Unpack it first.',
  'import.member-too-large':
    'there are more unpacked bytes in {name} than the limit of {limit, number}. Split the file.',
  'import.damaged-gzip': 'the gzip file is damaged or cut short ({cause}).',
  'import.closed-lines':
    'Kept {count, plural, one {# closed line} other {# closed lines}} as lines, without the ground inside. To fill them, make them polygons with {option}.',
  'import.no-country-code':
    'Found no ISO 3166 alpha-3 code for {count, plural, one {# border} other {# borders}}. Set the id of each to the code of the built-in border that it replaces.',
  'import.open-border':
    'a border must enclose its territory, and this is a point or an open line. Import it as an area.',
  'reason.drawn': 'as drawn',
  'import.no-coordinates': 'its {type} has no coordinates.',
  'import.unknown-geometry': '{type} is not a type of geometry.',
  'import.no-geometry': 'it has no geometry.',
  'import.not-a-list': 'its {type} has {found} where a list should be.',
  'import.not-a-position': '{text} is not a position.',
  'import.places-not-pattern': 'it holds places, not an antenna pattern.',
  'reason.shapes': 'from its shapes',
  'import.left-out-points':
    'Left out {count, plural, one {# point} other {# points}}, which {option} can read as stations.',
  'import.left-out-fixes':
    'Left out {count, plural, one {# timed point} other {# timed points}}, which {option} can read as stations.',
  'import.left-out-lines':
    'Left out {count, plural, one {# line} other {# lines}}, which {option} can read as an area.',
  'import.left-out-polygons':
    'Left out {count, plural, one {# polygon} other {# polygons}}, which {option} can read as an area.',
  'import.times-mismatch':
    'it has {positions, plural, one {# position} other {# positions}} but {times, plural, one {# time} other {# times}}.',
  'import.too-many-stations':
    '{file}: the study would have {count, number} stations, and the limit is {limit, number}.',
  'import.give-columns': 'Give --column FIELD=COLUMN for each, such as --column lat=2 --column lon=3.',
  'import.give-option': 'Give {option}.',
  'import.cut-json': 'it is not whole JSON. A Shapefile keeps only 254 bytes of a field.',
  'import.pattern-not-places': 'it is an antenna pattern, and holds no places.',
  'import.no-cut': 'it has no cut with two or more angles.',
  'import.no-peak-gain': "The file gives no peak gain. What is it? Give {option}, or each station's own gain is used.",
  'import.highest-cut': 'The pattern is the highest of {count} cuts at each angle, turned about its axis.',
  'import.pattern-ends': 'The file ends {angle} off the axis. Its last level is held beyond that.',
  'import.coarse-beam': 'The beam spans fewer than three samples, so its width is not well described.',
  'import.at-pattern': 'the pattern',
  'import.cut-without-level': 'the {name} cut has no level above zero.',
  'import.cut-angle': 'the {name} cut has the angle {angle}, which is outside −360 to 360.',
  'import.cut-axis': 'The {name} cut has its peak at {angle}, which was taken as the axis.',
  'import.unknown-crs':
    'the coordinate system {name} is not known. Convert the file with: ogr2ogr -t_srs EPSG:4326 out.geojson FILE',
  'import.converted': 'Coordinates were converted from {name} to WGS 84.',
  'import.no-datum-shift':
    'No shift is known from the datum of {name} to WGS 84, so places may be off by a few hundred metres. Convert the file to WGS 84, or give {option} a PROJ string with +towgs84.',
  'import.not-in-crs': '{point} is not a place in {name}.',
  'import.which-crs': 'The coordinates are not degrees. Which coordinate system are they in (such as EPSG:32634)?',
  'reason.not-unicode': 'the file is not Unicode',
  'import.not-unicode': 'The file is not Unicode, and was read as Windows-1252. If names look wrong, give {option}.',
  'import.default-height':
    'Defaulted: the antenna height of {count, plural, one {# station} other {# stations}}, to that of the type.',
  'import.default-frequency':
    'Defaulted: the frequency of {count, plural, one {# station} other {# stations}}, to that of the type.',
  'import.default-bandwidth':
    'Defaulted: the bandwidth of {count, plural, one {# station} other {# stations}}, to that of the type.',
  'import.default-power':
    'Defaulted: the power of {count, plural, one {# station} other {# stations}}, to that of the type.',
  'import.default-gain':
    'Defaulted: the gain of {count, plural, one {# station} other {# stations}}, to that of the type.',
  'import.default-noise-figure':
    'Defaulted: the noise figure of {count, plural, one {# station} other {# stations}}, to that of the type.',
  'import.default-pointing':
    'Defaulted: the pointing of {count, plural, one {# station} other {# stations}}, to the worst that the type allows.',
  'import.same-ends': 'both ends are in the same place.',
  'source.third-coordinate': 'the third coordinate',
  'import.null-island':
    'Dropped {count, plural, one {# fix} other {# fixes}} at 0, 0, which loggers write when they have no position.',
  'import.altitudes-filled':
    'Gave {count, plural, one {# fix} other {# fixes}} with no altitude one from the fixes on either side.',
  'import.times-filled':
    'Gave {count, plural, one {# fix} other {# fixes}} with no time one from the fixes on either side.',
  'import.too-high': 'Found {count, plural, one {# fix} other {# fixes}} above {limit}. Is the unit right?',
  'import.on-ground':
    'Put {count, plural, one {# fix} other {# fixes}} on the ground at {height}, from where an analysis lifts them to the terrain.',
  'import.only-a-track': 'it holds a track, and cannot be read as anything else. Change {option}.',
  'reason.source': 'from {source}',
  'import.altitudes':
    'Altitudes are from {source}, in {unit}, {above, select, sea {above sea level} ground {above the ground} other {as pressure altitude}}.',
  'import.altitudes-assumed':
    'Altitudes are from {source}, in {unit}, {above, select, sea {above sea level} ground {above the ground} other {as pressure altitude}} (assumed: change it with {option}).',
  'import.which-altitude': 'The track has no altitudes. At what altitude is it flown, in metres?',
  'import.same-times': 'The fixes all have the same time, so the times were left out.',
  'import.sorted': 'The fixes were not in order of time, and were sorted.',
  'import.underground':
    'Track "{track}" has {count, plural, one {# fix} other {# fixes}} underground, by up to {depth}{terrain, select, coarse { on the coarse relief} other {}}. An analysis lifts them to the ground.',
  'import.out-of-memory': '{file}: reading it takes over {limit} of memory. Split the file.',
  'import.options-not-object': 'options: give an object, such as {example}.',
  'import.column-flag': '--column {text}: write FIELD=COLUMN, such as lat=2 or lat=Latitude.',
  'import.no-folder': '{file}: there is no folder {folder}.',
  'import.added-to': 'Added {summary} to {study, select, new {the new study } other {}}{file}.',
} as const;
