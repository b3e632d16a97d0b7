import { maxOf, round } from '../../../common/numbers.ts';
import { dbm, say } from '../../../messages/values.ts';
import type { Platform } from '../../scene/platform.ts';
import { isSecond } from '../../scene/radio.ts';
import type { Scene } from '../../scene/scene.ts';
import type { Change } from './check.ts';
import type { Choice } from './choices.ts';
import { nearestClear, type Trial } from './search.ts';

const STEP_DB = 0.1;
/** No transmitter is of use this far down. */
const DEEPEST_CUT_DB = 120;
/** An answer with less room than this is not refined. */
const TIGHT_DB = 0.25;

/** A transmitter whose power the source's entry sets. */
interface Setting {
  second: boolean;
  powerDbm: number;
}

export function settingsOf(scene: Scene, source: Platform): Setting[] {
  return [false, true].flatMap((second) => {
    const radios = scene.radiosOf(source).filter((radio) => isSecond(radio) === second);
    // An area that relays has a second terminal that its entry cannot set.
    const powerDbm = maxOf(
      source.kind === 'area' ? radios.slice(0, 1) : radios,
      ({ terminal }) => terminal.tx?.powerDbm ?? -Infinity,
    );
    return powerDbm > -Infinity ? [{ second, powerDbm }] : [];
  });
}

/** The fewest steps down that clear. The excess mostly falls as the power does, so two trials are often enough. */
async function leastCut(excessAt: (steps: number) => Promise<number>, excessDb: number): Promise<number | undefined> {
  let [fails, steps] = [0, 0];
  for (let leastSteps = 1; excessDb > 0; leastSteps *= 2) {
    fails = steps;
    steps += Math.max(Math.ceil(excessDb / STEP_DB), leastSteps);
    if (steps * STEP_DB > DEEPEST_CUT_DB) return undefined;
    excessDb = await excessAt(steps);
  }
  return excessDb > -TIGHT_DB ? steps : nearestClear(async (cut) => (await excessAt(cut)) <= 0, steps, fails);
}

/** The greatest power that clears. A relay's two terminals go down together, and then each gets back what it can. */
export async function lowerPower(
  scene: Scene,
  source: Platform,
  excessDb: number,
  trial: Trial,
): Promise<(Choice & { cutDb: number }) | undefined> {
  const settings = settingsOf(scene, source);
  const lowered = (cuts: number[]): Setting[] =>
    settings.flatMap(({ second, powerDbm }, i) =>
      cuts[i] > 0 ? [{ second, powerDbm: round((Math.floor(powerDbm / STEP_DB + 1e-6) - cuts[i]) * STEP_DB, 1) }] : [],
    );
  const relay = source.kind === 'track' ? source.entry.relay : undefined;
  const changeOf = (cuts: number[]): Change =>
    Object.assign(
      {},
      ...lowered(cuts).map(({ second, powerDbm }) => (second ? { relay: { ...relay, powerDbm } } : { powerDbm })),
    );

  const common = await leastCut((steps) => trial(changeOf(settings.map(() => steps))), excessDb);
  if (common === undefined) return undefined;
  const cuts = settings.map(() => common);
  for (const i of settings.length > 1 ? settings.keys() : []) {
    const isClear = async (steps: number): Promise<boolean> => (await trial(changeOf(cuts.with(i, steps)))) <= 0;
    if (await isClear(0)) cuts[i] = 0;
    else if (await isClear(common - 1)) cuts[i] = await nearestClear(isClear, common - 1, 0);
  }
  return {
    title: say('limits.lower-power'),
    conditions: lowered(cuts).map(({ second, powerDbm }) =>
      say(second ? 'limits.relay-power-at-most' : 'limits.power-at-most', { power: dbm(powerDbm) }),
    ),
    change: changeOf(cuts),
    cutDb: round(Math.max(...cuts) * STEP_DB, 1),
  };
}
