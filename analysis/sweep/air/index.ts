// The zone wherever an end is airborne: a `ZoneMethod`. docs/methods/air-paths.md describes it.

export { explain } from './explain.ts';
export { field } from './field.ts';
