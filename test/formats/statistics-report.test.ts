import { expect, test } from 'vitest';
import { chart } from '../../formats/report/chart.ts';
import { penFor } from '../../formats/report/page.ts';
import { ENGLISH } from '../../messages/languages.ts';
import { exportFiles } from '../../server/exports.ts';
import { styleOf } from '../../study/layers.ts';
import { SYSTEM } from '../support/agreement.ts';
import { engineOn, studyOf } from '../support/analysis.ts';

const engine = engineOn();
const [{ id: gdt, lat, lon }] = SYSTEM.stations;
const ring = [
  [0.02, 0],
  [0.04, 0],
  [0.04, 0.02],
  [0.02, 0],
].map(([east, north]) => [lon + east, lat + north]);
const study = studyOf({
  ...SYSTEM,
  areas: [],
  tracks: [],
  // The two are on opposite sides of the Earth, and the map must hold both.
  satellites: [0, 180].map((apartDeg) => ({
    id: `relay-${apartDeg}`,
    type: 'relay-satellite',
    orbit: { longitudeDeg: lon + apartDeg },
  })),
  deployments: [{ id: 'city', type: 'imt-base', count: 7, geometry: { type: 'Polygon', coordinates: [ring] } }],
  analyses: [
    { ...SYSTEM.analyses[0], direction: 'transmit', sources: [gdt] },
    {
      id: 'odds',
      name: 'Odds',
      kind: 'statistics',
      victims: [gdt, 'relay-0', 'relay-180'],
      interferers: ['city'],
      model: 'free-space',
      trials: 400,
    },
  ],
});
const htmlOf = async (id) => {
  const [{ bytes }] = await exportFiles('html', study, await engine.run(study, id), (other) =>
    engine.run(study, other),
  );
  return Buffer.from(bytes).toString();
};

test('a chart puts each decade at an equal step, runs an open band to its edge, and marks a criterion', async () => {
  const drawn = {
    ...{ id: 'c', title: '', xLabel: '', yLabel: '', xScale: 'log', x: [1, 10, 100] },
    series: [{ title: '', y: [50, 30, 0] }],
    band: { title: '', low: [40, 20, null], high: [null, 60, 10] },
    marks: [{ title: '', x: 10, y: 0 }],
  };
  const svg = chart(drawn, await penFor(ENGLISH)).text;
  // The plot runs from 62 to 688 across, and from 166 up to 8 for 0 to 60.
  expect(svg).toContain('M62.0 60.7L375.0 113.3L688.0 166.0L688.0 139.7L375.0 8.0L62.0 8.0Z');
  expect(svg).toContain('<circle cx="375.0" cy="166.0"');
});

test('a victim of statistics has a colour for each verdict', () => {
  const colourOf = (verdict, inrDb) =>
    styleOf({ properties: { layer: 'victim', verdict, inrDb, criterionDb: -6, meanInrDb: -20 } }, []).colour;
  expect(new Set([colourOf('passes', -9), colourOf('fails', 0), colourOf('may fail', -7)]).size).toBe(3);
  expect(colourOf('may fail', -5)).toBe(colourOf('may fail', -7));
});

test('the report of statistics draws each station of the draw', async () => {
  const html = await htmlOf('odds');
  expect(html.match(/M[\d.]+ [\d.]+h0/g)).toHaveLength(7);
  expect(html).not.toContain('NaN');
});

test('the report of statistics is a study, with nothing to sign', async () => {
  const html = await htmlOf('odds');
  expect(html).toMatch(/<h1[^>]*>.{0,40}Sharing study/);
  expect(html).not.toMatch(/Requesting administration|Conditions offered|class="signatures"/);
});

test('an annex gives quoted statistics their verdict, their remedy, their inputs and their curve', async () => {
  const section = (await htmlOf('annex')).split('<h2').find((part) => /^.{0,80}Odds/s.test(part));
  expect(section).toMatch(
    /class="verdict".*victim.*<table class="data">.*Margin.*Cut in power.*Geostationary.*7 stations over.*<svg.*Criterion/s,
  );
});
