// The envelope of an area in the Beskids against the zones of 30 of its sites, and against `explain`.
import { envelopeShares, excessDb, explainAll, placesInDisc } from '../test/support/accuracy.ts';
import { containedIn, layer } from '../test/support/analysis.ts';
import { onRealTerrain, percent, report } from '../test/support/figures.ts';

const box = { south: 49.55, north: 49.7, west: 19.8, east: 20.05 };
const equipment = { heightM: 5, powerDbm: 0 };
const request = { radiusKm: 60, criterionDb: -10, timePercent: 20, resolutionM: 200 };

await onRealTerrain(async (engine) => {
  const { study, result, shares } = await envelopeShares(engine, { box, equipment, request, sites: 30 });
  const { sitesTried, sitesSwept } = result.parameters;
  console.log(`${result.details.areaKm2} km², from ${sitesTried} sites tried and ${sitesSwept} swept`);
  const least = (name) => Math.min(...shares.map((share) => share[name]));
  report(
    "least share of a site's zone in the outline",
    percent(least('outline')),
    'at least 99 %',
    least('outline') >= 0.99,
  );
  console.log(`     least share of a site's zone in the zone: ${percent(least('zone'))}`);

  const places = placesInDisc({ lat: 49.625, lon: 19.925 }, 60, 400, 1);
  const excess = await explainAll(engine, study, 'zone', places, excessDb);
  const over = places.filter((_, i) => excess[i] > 1);
  const [inOutline, inZone] = ['outline', 'zone'].map((name) => containedIn(layer(result, name)));
  const outside = over.filter((place) => !inOutline(place)).length;
  report(`of ${over.length} places over by 1 dB, outside the outline`, outside, 'none', outside === 0);
  const share = over.filter(inZone).length / over.length;
  report('of those, in the zone', percent(share), 'at least 99 %', share >= 0.99);
  const ratio = places.filter(inZone).length / excess.filter((db) => db > 0).length;
  report('zone over the true area', ratio.toFixed(3), 'at most 1.5', ratio <= 1.5);
});
