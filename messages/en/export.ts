/** What exports say of themselves. */
export const exporting = {
  'export.track-altitudes':
    'The third coordinate of a track is in metres, and is not above the ellipsoid. Its zAbove says what it is: "sea" for above mean sea level, "ground" for above the ground, and "flight-level" for pressure altitude.',
  'export.result-altitudes': 'The third coordinate is in metres above mean sea level, not above the ellipsoid.',
  'export.not-written': '{analysis}, as {format}',
} as const;
