import { Engine } from '../../analysis/engine/engine.ts';
import { inlineRunner } from '../../analysis/engine/task-host.ts';
import { ENGLISH } from '../../messages/languages.ts';
import { parseStudy } from '../../study/read.ts';
import { offlineStore } from './terrain.ts';

/** An offline engine on the given elevation files and folders, working in this thread. */
export function engineOn(demPaths = [], runner = inlineRunner) {
  return new Engine({ store: offlineStore(demPaths), runner });
}

export const studyOf = (parts) => parseStudy({ format: 'rlos-study', version: 1, ...parts });

export const layer = (result, name) => result.features.filter((feature) => feature.properties.layer === name);

/** A misspelt code is refused, since a test that expects no such note could then never fail. */
export function noteOf({ notes }, code) {
  if (!ENGLISH.has(code)) throw new Error(`No message has the code ${code}.`);
  return notes.find((note) => note.code === code);
}

/** Seeded numbers in 0 ≤ x < 1. */
export function seeded(seed) {
  let state = seed;
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}

/** A fast test of whether `{lat, lon}` lies in any of some polygon features, by counting crossings. */
export function containedIn(features) {
  const belts = new Map();
  const beltOf = (lat) => Math.floor(lat * 200);
  features.forEach(({ geometry }, owner) => {
    for (const ring of geometry.type === 'Polygon' ? geometry.coordinates : geometry.coordinates.flat()) {
      for (let i = 1; i < ring.length; i++) {
        const [low, high] = ring[i - 1][1] < ring[i][1] ? [ring[i - 1], ring[i]] : [ring[i], ring[i - 1]];
        for (let belt = beltOf(low[1]); belt <= beltOf(high[1]); belt++) {
          if (!belts.has(belt)) belts.set(belt, []);
          belts.get(belt).push({ low, high, owner });
        }
      }
    }
  });
  return ({ lat, lon }) => {
    const inside = features.map(() => false);
    for (const { low, high, owner } of belts.get(beltOf(lat)) ?? []) {
      if (lat < low[1] || lat >= high[1]) continue;
      if (lon < low[0] + ((lat - low[1]) * (high[0] - low[0])) / (high[1] - low[1])) inside[owner] = !inside[owner];
    }
    return inside.includes(true);
  };
}
