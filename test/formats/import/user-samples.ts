import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { expect } from 'vitest';
import { read } from './support.ts';

export const fileOf = (name) => readFileSync(new URL(`../../fixtures/user-files/${name}`, import.meta.url));
export const textOf = (name) => fileOf(name).toString().replaceAll('\r\n', '\n');

const mission = unzipSync(fileOf('dji-mission.kmz'));
export const TEMPLATE = strFromU8(mission['wpmz/template.kml']);
export const WAYLINES = strFromU8(mission['wpmz/waylines.wpml']);

/** An import with no open question and no bad row. */
export async function readWhole(content, options?) {
  const imported = await read(content, options);
  expect([imported.questions, imported.badRows]).toEqual([[], []]);
  return imported;
}

export async function onlyTrack(content, options?) {
  const { tracks, stations } = await readWhole(content, options);
  expect([tracks.length, stations.length]).toEqual([1, 0]);
  return tracks[0];
}

export const altitudesOf = ({ points }) => points.map((point) => point[2]);
export const cautionsOf = ({ remarks }) =>
  remarks.filter(({ severity, code }) => severity === 'caution' && !/default/.test(code)).map(({ code }) => code);
