import { technicalInputs } from '../../study/agreement/technical.ts';
import type { Seal } from '../../study/results/agreement.ts';
import type { Result, ResultFeature } from '../../study/results/result.ts';
import type { Study } from '../../study/schema/study.ts';
import { contentDigest } from '../export/digest.ts';

/** The properties of a feature that are text, and yet the same in every language. */
const CODES = ['layer', 'id', 'source', 'against', 'direction', 'administration', 'verdict'];
/** What an export adds for viewers. */
const PAINT = ['stroke-width', 'fill-opacity'];

export function technicalDigest(study: Study, analysis: string): Promise<string> {
  return contentDigest({ ...technicalInputs(study, analysis), borders: undefined });
}

/** Of the shapes and their figures, in any order and without their names. */
export async function resultDigest(features: ResultFeature[]): Promise<string> {
  const isFigure = ([key, value]: [string, unknown]): boolean =>
    typeof value === 'number' ? !PAINT.includes(key) : CODES.includes(key);
  const shapes = features.map(({ geometry, properties }) =>
    contentDigest([Object.fromEntries(Object.entries(properties).filter(isFigure)), geometry]),
  );
  return contentDigest((await Promise.all(shapes)).sort());
}

export function inputsDigest({ study, terrain, borders }: Omit<Seal['digests'], 'result'>): Promise<string> {
  return contentDigest({ study, terrain, borders });
}

/** The seal of an agreement's result. `builtInBorders` is the digest of the borders that come with rlos. */
export async function sealOf(study: Study, result: Result, builtInBorders: string): Promise<Seal> {
  const { id, terrain, version, features, details, notes } = result;
  const inputs = {
    study: await technicalDigest(study, id),
    terrain: terrain.digest,
    borders: await contentDigest([technicalInputs(study, id).borders, builtInBorders]),
  };
  return {
    ...{ format: 'rlos-seal', version: 1, program: version, analysis: id },
    digest: await inputsDigest(inputs),
    digests: { ...inputs, result: await resultDigest(features) },
    terrain: { sources: terrain.sources.map(({ name }) => name), coarse: terrain.coarse },
    parties: details?.kind === 'agreement' ? details.parties.map(({ code }) => code) : [],
    fit: !notes.some(({ severity }) => severity === 'unfit'),
  };
}
