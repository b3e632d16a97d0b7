/** Saving, merging and the history of a study. */
export const history = {
  'edits.in-use':
    '“{name}” is not deleted, because {users} {count, plural, one {uses} other {use}} it. Change that first.',
  'store.locked': 'Another program has been writing {file} for too long. Try again once it has finished.',
  'store.read-only':
    'rlos cannot write in the folder {folder}: {cause, select, EROFS {its disk is read-only} other {this user has no permission}}. Nothing was changed. Make it writable, or use another folder.',
  'store.unreadable': '{file}: this user has no permission to read it.',
  'history.damaged': 'The version of {time} cannot be read: {file} is missing or damaged.',
  'history.no-version': 'This study has no version "{version}".',
  'history.none-kept': '{file} has no history. rlos keeps one for the studies of the map, in its data folder.',
  'history.several-studies': 'Several studies are called {name}. Give one of their ids: {ids}.',
  'history.no-study': 'There is no study {study} in {folder}. {advice}',
  'history.see-list': '"rlos history list" lists them, and --data chooses another folder.',
  'history.no-studies': 'There are no studies in {folder}. Choose another folder with --data.',
  'history.no-changes': 'Nothing has changed.',
  'history.restored': 'Brought back the version “{version}”. What it replaced stays in the history.',
  'change.added':
    'Added {list, select, registers {the register} stations {the station} areas {the area} tracks {the track} satellites {the satellite} deployments {the deployment} analyses {the analysis} types {the type} patterns {the pattern} other {the border of}} “{name}”',
  'change.deleted':
    'Deleted {list, select, registers {the register} stations {the station} areas {the area} tracks {the track} satellites {the satellite} deployments {the deployment} analyses {the analysis} types {the type} patterns {the pattern} other {the border of}} “{name}”',
  'change.added-many':
    'Added {count, number} {list, select, registers {registers} stations {stations} areas {areas} tracks {tracks} satellites {satellites} deployments {deployments} analyses {analyses} types {types} patterns {patterns} other {borders}}',
  'change.deleted-many':
    'Deleted {count, number} {list, select, registers {registers} stations {stations} areas {areas} tracks {tracks} satellites {satellites} deployments {deployments} analyses {analyses} types {types} patterns {patterns} other {borders}}',
  'change.renamed': 'Renamed “{from}” to “{to}”',
  'change.moved': 'Moved “{name}” by {distance}, to {place}',
  'change.value': 'from {from} to {to}',
  'change.set': 'set to {to}',
  'change.emptied': 'emptied; it was {from}',
  'change.count': 'changed, from {from, number} to {to, number} in all',
  'change.other': 'changed',
  'bar.editing': 'Editing…',
  'banner.offline':
    'The rlos server does not answer. Your edits are kept in this browser, and are saved when it is back.',
  'banner.not-saved': 'The study is not saved. {cause} rlos keeps trying.',
  'banner.deleted': 'This study was deleted elsewhere, perhaps in another tab.',
  'banner.keep': 'Keep it as a copy',
  'banner.use-mine': 'Use my edit',
  'banner.keep-other': 'Keep the other',
  'edits.kept-in-use':
    'A type, a pattern or a border that was deleted in one place is in use in another, so it was kept.',
  'edits.undone-in-part': 'Some of that step has since been changed elsewhere, and was left as it is.',
  'edits.left-unsaved':
    'The last edits of “{name}” are not saved yet. This browser keeps them, and saves them when you open that study again.',
  'history.title': 'History',
  'history.open': 'Open the history',
  'history.lead':
    'Every save is a version. Open one to see what has changed since, or to bring it back. Old ones are thinned out, unless they have a name.',
  'history.name': 'Name for the current version',
  'history.name.prompt': 'Such as “Sent to Bratislava”',
  'history.name.help': 'Saved {time}. A version with a name is kept for good.',
  'history.name-it': 'Name it',
  'history.named': 'Named versions',
  'history.all': 'All versions',
  'history.as-found': 'The study as it was then',
  'history.current': 'current',
  'history.back': 'Back to the history',
  'history.since': 'Changed since',
  'history.bring-back': 'Bring it back',
  'history.as-copy': 'Open as a copy',
  'history.compare': 'Results compared',
  'history.to-compare': 'Result to compare',
  'history.then': 'Then',
  'history.now': 'Now',
  'history.not-then': 'That version did not have this analysis.',
  'history.legend': '{analysis}, as in “{version}”',
  'history.stood': 'Where a station stood',
  'edits.bad-patch':
    'Step {number} of the patch: the study has nothing at "{path}". An entry is given by its index, from 0.',
  'edits.failed-test': 'Step {number} of the patch: the study has another value at "{path}".',
  'edits.last-server': 'Deleted “{name}”. It was the only one named to serve {flights}, which any GDT may now serve.',
  'change.default': '{value} (the default)',
  'banner.unreadable': 'The study’s file cannot be read. {cause} Mend the file, or keep what is on the page as a copy.',
  'store.unwritable': 'rlos cannot write in the folder {folder}, so its studies can be read but not changed.',
  'history.revision-gone':
    'This study has no revision "{revision}", or no longer keeps it. Its history gives the revision of each version.',
  'history.compare.help': 'On the map, the earlier result is magenta. Both are computed on today’s terrain.',
  'history.name-taken': 'The version of {time} is called “{name}” already. Choose another name, or rename that one.',
  'history.name-reserved': '“{name}” could be taken for another version. Choose another name.',
  'history.study-deleted':
    'The study "{id}" was deleted. Restore it on the page, or with "rlos history restore {id} latest".',
  'history.undeleted': 'The study "{id}" is no longer deleted.',
  'history.mended': 'Brought back the version “{version}”. The file that could not be read is now {file}.',
  'banner.clash':
    '{others, plural, =0 {} one {One more question follows. } other {# more questions follow. }}The same thing was changed or deleted elsewhere, as the page now shows. Your edit would do this:',
  'change.row': 'row {number, number}',
} as const;
