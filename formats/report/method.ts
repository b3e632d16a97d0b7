/** The sections that say how the figures were made, and how to make them again. */

import { liabilityOf, noticesOf } from '../../common/copernicus-notice.ts';
import { METRIC } from '../../messages/units.ts';
import { allOf, analysisEntry, country, joined, percent, quantity, say, type Value } from '../../messages/values.ts';
import { climateOf } from '../../study/defaults.ts';
import { defaultLabel } from '../../study/labels.ts';
import type { ResultData } from '../../study/results/result.ts';
import type { Study } from '../../study/schema/study.ts';
import { contentDigest } from '../export/digest.ts';
import { type Content, type Markup, markup } from '../export/markup.ts';
import type { ReportInput } from './input.ts';
import type { Field, Pen } from './pen.ts';

const isStatistics = ({ kind }: ResultData): boolean => kind === 'statistics';

export function method(study: Study, results: ResultData[], pen: Pen): Content {
  const { deltaN, n0, pressureHpa, temperatureC } = climateOf(study);
  const { radiusKm, resolutionM, stepM, maxVertices } = results[0].parameters;
  const given = (value: unknown, unit = ''): Value | undefined =>
    typeof value === 'number' ? quantity(value, unit) : undefined;
  const models = new Map(results.flatMap((result) => result.models).map((model) => [JSON.stringify(model), model]));
  const climate = [
    joined(['ΔN', deltaN], ' '),
    joined(['N₀', n0], ' '),
    quantity(pressureHpa, 'hPa'),
    quantity(temperatureC, '°C'),
  ];
  const official = (study.borders ?? []).map(({ id }) => country(id));
  return [
    !results.every(isStatistics) && pen.block('p', say('report.method-is')),
    results.some(isStatistics) && pen.block('p', say('report.statistics-are')),
    pen.fields([
      [say('report.models'), joined([...models.values()], '; ')],
      [say('report.climate'), joined(climate, '; ')],
      [say('report.confirmed'), !!study.confirmed?.length && joined(study.confirmed.map(defaultLabel), '; ')],
      [say('report.examined'), given(radiusKm, 'km')],
      [say('report.detail'), given(resolutionM, 'm')],
      [say('report.step'), given(stepM, 'm')],
      [say('report.most-vertices'), given(maxVertices)],
      [
        say('report.borders'),
        official.length > 0 ? say('report.own-borders', { countries: allOf(official) }) : say('report.natural-earth'),
      ],
    ]),
  ];
}

function commandFor(id: string, { wordings }: Pen): string {
  const { heights, distances } = wordings[0].reader.units ?? METRIC;
  const languages = wordings.map(({ language }) => language).join();
  return [
    `rlos run study.json --only ${/^[\w.-]+$/.test(id) ? id : JSON.stringify(id)} --out . --format html,geojson`,
    ...(languages === 'en' ? [] : [`--lang ${languages}`]),
    ...(heights === METRIC.heights && distances === METRIC.distances ? [] : [`--units ${heights},${distances}`]),
  ].join(' ');
}

export async function provenance({ study, seal }: ReportInput, results: ResultData[], pen: Pen): Promise<Content> {
  const [{ id, version }] = results;
  const code = (text: string) => (): Markup => markup`<code>${text}</code>`;
  const digests: Field[] = seal
    ? [
        [say('seal.digest'), code(seal.digest)],
        [say('seal.of-study'), code(seal.digests.study)],
        [say('report.borders'), code(seal.digests.borders)],
        [say('report.result'), code(seal.digests.result)],
      ]
    : [[say('report.study'), code(await contentDigest(study))]];
  const tiles = results.map(({ id, terrain }): Field => {
    const shares = terrain.sources.map(({ name, share }) => joined([name, percent(100 * share, 1)], ', '));
    const used = say('report.terrain-used', { shares: joined(shares, '; '), voids: terrain.voidsFilled });
    return [
      say('report.terrain-of', { analysis: analysisEntry(id) }),
      (wording) => markup`${wording.text(used)}<br><code>${terrain.digest}</code>`,
    ];
  });
  const translated = pen.wordings.some(({ language }) => language !== 'en');
  return [
    pen.block('p', say(seal ? 'annex.verify-this' : 'report.run-this', { version })),
    markup`<p><code>${seal ? 'rlos agreement verify agreement.zip' : commandFor(id, pen)}</code></p>`,
    pen.fields([...digests, ...tiles]),
    seal && pen.block('p', say('seal.not-a-signature')),
    translated && pen.block('p', say('report.translated'), 'small'),
    credits(results.flatMap(({ terrain }) => terrain.sources)),
  ];
}

/** Of the terrain, with any notice that its licence asks for. */
export function credits(sources: { credit?: string }[]): Markup {
  const others = new Set(sources.flatMap((source) => (liabilityOf(source) ? [] : (source.credit ?? []))));
  return markup`<p class="small">${[...noticesOf(sources), ...others].join(' ')}</p>`;
}
