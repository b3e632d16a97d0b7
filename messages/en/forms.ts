/** The forms of stations, areas, tracks and settings. */
export const forms = {
  'input.reset': 'Go back to the default',
  'input.default': 'Default: {value}',
  'input.not-found': '{value} (not found)',
  'input.type-name': 'Type a name',
  'input.or-type-name': '{blank} (type a name)',
  'input.none': 'None',
  'input.remove': 'Remove {name}',
  'input.add': 'Add…',
  'input.cell': '{column}, row {row}',
  'input.remove-row': 'Remove row {row}',
  'input.add-row': 'Add a row',
} as const;
