/** Registers: their files, their replacement and their table. */
export const registers = {
  'register.band-reversed': "the band's lower edge is above its upper one.",
  'register.id-taken': '{id} is the id of a station, an area or a track. Give the register another.',
  'register.none-counts':
    'No station of {registers} {radio, select, tx {transmits} other {receives}} and passes its filter.',
  'register.up-to': 'up to {frequency}',
  'register.from': 'from {frequency}',
  'register.within': 'within {distance} of {place}',
  'register.filtered':
    'The filter of the register {register} ({filter}) leaves out {count, number} of its {total, number} stations. This result says nothing of them.',
  'register.rests-on': 'The register {register} has {total, plural, one {# station} other {# stations}}: {origin}.',
  'register.made': 'The new register {register} has {count, plural, one {# station} other {# stations}}.',
  'register.replaced':
    'Stations of the register {register}: {added, number} added, {changed, number} changed, {dropped, number} dropped, {unchanged, number} unchanged.',
  'register.older': 'This file is dated {is}, which is before the {was} of the one that it replaces.',
  'register.mostly-dropped':
    "Most of the register's stations are dropped. Is this the same register, whole and in the same band?",
  'register.unread-rows':
    '{count, plural, one {# row} other {# rows}} of the file could not be read, so a station may have been dropped for that alone.',
  'register.overruled':
    "The file's values replace your own corrections of {count, plural, one {# station} other {# stations}}: {stations}.",
  'register.corrections-lost':
    'The file drops {count, plural, one {# station} other {# stations}} that you had corrected: {stations}.',
  'register.spared':
    'An analysis depends on {count, plural, one {a station that the file drops, so it stays} other {# stations that the file drops, so they stay}} in the study, outside the register: {stations}.',
  'register.deleted-return':
    'You had deleted {count, plural, one {# station} other {# stations}} from this register. Any that the file still has are among those added.',
  'register.corrections-kept':
    'Your own corrections of {count, plural, one {# station} other {# stations}} are kept, since the file has not changed those fields: {stations}.',
  'register.adopted':
    '{count, plural, one {# station was in the study already, and has} other {# stations were in the study already, and have}} joined the register.',
  'register.line-lost': 'Dropped with your correction: {station}',
  'register.line-kept': 'Yours is kept: {change}',
  'register.line-overruled': "The file's is taken: {change}",
  'register.out-of-band':
    '{count, plural, one {# row is} other {# rows are}} in other bands, and left out. {option} chooses the band.',
  'reason.large-file': 'the file is too large to take whole',
  'reason.every-band': 'all of them by default, or such as 21.2-23.6',
  'register.narrowed': 'The file has so many rows that only {band} is taken. {option} chooses another band.',
  'register.endless-line': 'it has a line too long to be a row of a table.',
  'register.recalled': 'The choices made for an earlier file with these columns were used again: {choices}.',
  'register.many-unread':
    "{count, number} of the table's {total, number} columns were not understood. If one holds a figure that is missing here, name its column.",
  'register.layout': '{name} register',
  'register.one-table': 'this is one table of the {layout} register, and has no places. Give the whole zip archive.',
  'register.lacks-tables': 'this archive of the {layout} register lacks {files}.',
  'register.lacks-column': '{file} has no column {heading}.',
  'register.without-table': 'The archive lacks {file}, so what that says of each station is not known.',
  'register.no-row': '{file} has no row {key}.',
  'register.no-place':
    '{count, plural, one {# row in the band has no place, and is} other {# rows in the band have no place, and are}} left out. A licence for a whole area has none.',
  'register.lapsed':
    '{count, plural, one {# row is} other {# rows are}} left out as not in force, with the status {statuses}.',
  'register.paired-by-pointing':
    'The file names no far ends. {count, number} stations were paired because they share a licensee and a channel, and point at each other.',
  'register.unpaired':
    'No far end was found for {count, plural, one {# station} other {# stations}}. If the study has it, it counts as an interferer until it is named as the partner.',
  'register.withdrawn':
    '{count, plural, one {# notice suppresses or withdraws} other {# notices suppress or withdraw}} an assignment, and so no station comes of it.',
  'register.receiving-areas':
    '{count, plural, one {# receiver is an area and not a place, and is} other {# receivers are areas and not places, and are}} left out.',
  'register.borrowed-antenna':
    'A notice gives no antenna for its receiver. {count, plural, one {# receiver has} other {# receivers have}} that of the transmitter which sends back from the same place.',
  'register.no-tail': 'its notices end without their last section, TAIL, so it may be cut short.',
  'register.notice-count': 'The file says that it has {stated, number} notices, and has {count, number}.',
  'register.not-a-key': '{text} is neither a section nor a key with its value.',
  'register.stray-tag': '{tag} is out of place. A section before it may not be closed.',
  'register.open-section': '{tag} is never closed, so the file may be cut short.',
  'stage.reading': 'Reading',
  'register.only-stations': 'a register holds stations and nothing else.',
  'register.unknown': 'The study has no register {id}. Its registers: {known}.',
  'register.none': 'it has no register.',
  'register.count': '{count, plural, one {# station} other {# stations}}',
  'register.filter-line': '{count, plural, one {# passes} other {# pass}} its filter: {filter}',
  'register.corrected-count': '{count, number} corrected by you',
  'register.hidden-line': 'Hidden on the map. Analyses still count it.',
  'register.not-a-date': '{text} is not a date such as 2026-12-01.',
  'register.not-a-country': '{text} is not a country. Give its code of three letters, such as SVK.',
  'register.near-and-within': 'A distance needs both --near and --within.',
  'register.in-use':
    '{count, plural, one {The analysis} other {The analyses}} {analyses} cannot do without the register {id}. Add --force to delete {count, plural, one {it} other {them}} too.',
  'register.removed': 'Removed the register {id} and its {count, plural, one {# station} other {# stations}}.',
  'register.analyses-removed':
    '{count, plural, one {The analysis {analyses} went} other {The analyses {analyses} went}} with it.',
  'register.flag-needs': '{flag} needs {other}.',
  'register.could-be': 'With --register and an id, a newer file would replace these stations and not add to them.',
  'register.more-in-json': 'and {count, number} more, which --json lists',
  'register.dry-run': 'Nothing was saved.',
  'register.part-added': 'Added',
  'register.part-changed': 'Changed',
  'register.part-dropped': 'Dropped',
  'register.part-corrections': 'Your own corrections',
} as const;
