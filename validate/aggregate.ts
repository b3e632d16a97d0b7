// Holds the assessment's bounds, the exposure map, the trigger's search and the limits to slow methods, on real terrain.
import { read } from '../analysis/sweep/border/search.ts';
import { surveyBorders } from '../analysis/sweep/border/survey.ts';
import { boundFigures, exposureFigures, limitsFigures, registerAround } from '../test/support/aggregate.ts';
import { studyOf } from '../test/support/analysis.ts';
import { onRealTerrain, percent, report } from '../test/support/figures.ts';

const centre = { lat: 49.6, lon: 19.9 };
const gdt = { id: 'gdt', type: 'm2114-s2-ground', ...centre };

await onRealTerrain(async (engine) => {
  const { pairs, leastRoomDb } = await boundFigures(engine, centre, 55, 60);
  report(`Least room under a bound, of ${pairs} pairs`, `${leastRoomDb.toPrecision(2)} dB`, 'above 0', leastRoomDb > 0);

  // The first are mapped one by one, and the second as a register.
  for (const links of [16, 30]) {
    const exposure = studyOf({
      stations: registerAround(centre, 20, links, 1),
      analyses: [{ id: 'map', kind: 'exposure', radiusKm: 25 }],
    });
    const mapped = await exposureFigures(engine, exposure, 'map', { centre, radiusKm: 20, count: 1500 });
    const held = `Exposure of ${links} links: in the zone, of ${mapped.over} places more than 1 dB over`;
    report(held, percent(mapped.shareInZone), '99 % or more', mapped.shareInZone >= 0.99);
    report(
      `Exposure of ${links} links: zone over the true area`,
      mapped.areaRatio.toFixed(2),
      'at most 1.5',
      mapped.areaRatio <= 1.5,
    );
  }

  const coordinates = [
    [
      [19.9, 49.5],
      [19.94, 49.5],
      [19.94, 49.53],
      [19.9, 49.53],
      [19.9, 49.5],
    ],
  ];
  const trigger = { id: 'pfd', kind: 'trigger', source: 'area', administrations: ['SVK'], radiusKm: 22 };
  const crossing = studyOf({
    areas: [{ id: 'area', type: gdt.type, geometry: { type: 'Polygon', coordinates } }],
    analyses: [trigger],
  });
  const [{ onLineDbwM2 }] = (await engine.run(crossing, 'pfd')).tables[0].rows;
  const context = engine.context(crossing);
  const survey = await surveyBorders({ ...trigger, levelDbwM2: onLineDbwM2 }, context);
  const everyPair = { places: survey.lines[0].points, from: survey.where.positions, floorDb: -0.5 };
  const missedDb = Math.max(
    ...(await read(survey, everyPair, context)).map((reading) => reading?.excessDb ?? -Infinity),
  );
  const label = 'Trigger of an area: every site against every point of the border, over the search';
  report(label, `${missedDb.toFixed(2)} dB`, 'within 0.5', Math.abs(missedDb) <= 0.5);

  const limiting = studyOf({
    stations: [gdt, ...registerAround(centre, 55, 200, 2)],
    analyses: [
      { id: 'limits', kind: 'limits', source: 'gdt', radiusKm: 60, pairs: 'aeronautical' },
      { id: 'sum', kind: 'assessment', pairs: 'aeronautical' },
    ],
  });
  const { before, choices } = await limitsFigures(engine, limiting, 'limits');
  report('Limits: least margin without them', `${before} dB`, 'below 0', before < 0 && choices.length > 0);
  for (const { title, applied, relaxed } of choices) {
    const met = applied >= 0 && (relaxed < 0 || title.startsWith('Move'));
    report(`${title}: least margin, then with 1 dB more`, `${applied} dB, ${relaxed} dB`, 'passes, then fails', met);
  }
});
