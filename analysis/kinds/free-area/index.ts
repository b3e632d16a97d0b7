import type { LatLon } from '../../../common/geo.ts';
import { combine, toPath } from '../../../common/geometry/clip.ts';
import { unproject } from '../../../common/geometry/frame.ts';
import { type Region, regionOf } from '../../../common/geometry/region.ts';
import { round, wrap180 } from '../../../common/numbers.ts';
import type { Note } from '../../../messages/notes.ts';
import { concerning, note, onAnalysis } from '../../../messages/notes.ts';
import type { Phrase } from '../../../messages/values.ts';
import { km2, percent, place, say } from '../../../messages/values.ts';
import { climateNotes, climateOf } from '../../../study/defaults.ts';
import type { ExplanationData } from '../../../study/results/explanation.ts';
import type { Findings } from '../../../study/results/result.ts';
import { notesOfEntry, notesOfTrial } from '../../../study/terminal/notes.ts';
import { BORDER_NOTE } from '../../../terrain/territories.ts';
import type { Context } from '../../context.ts';
import { figure, modelsOf } from '../../coupling/facts.ts';
import { criteriaParameters } from '../../coupling/pairing.ts';
import { rasterOf } from '../../field/raster.ts';
import { pointFeature, regionAbove, regionFeatures } from '../../field/region.ts';
import { withClutterNotes } from '../../scene/notes.ts';
import type { Grid } from '../../sweep/grid.ts';
import { concluded } from '../../verdict.ts';
import { explainPlaces } from './explain.ts';
import { GUARD_DB, searchFreeGround } from './search.ts';
import { type FreeAreaRequest, type FreeAreaSetup, setUpFreeArea } from './setup.ts';

export function explain(request: FreeAreaRequest, places: LatLon[], context: Context): Promise<ExplanationData[]> {
  return explainPlaces(setUpFreeArea(request, context), places);
}

/** The ground on which a GDT disturbs nothing that is protected. */
export async function run(request: FreeAreaRequest, context: Context): Promise<Findings> {
  const setup = setUpFreeArea(request, context);
  const { shape, abroad, protect } = setup;
  const terminals = setup.gdt.map(({ terminal }) => terminal);
  const { excess, victimsTried, known, notes: found } = await searchFreeGround(setup);
  const stations = new Set([...known.victims.map(({ platform }) => platform), ...known.interferers]);
  const searched = regionOf(shape.polygons);
  const free = freeRegion(excess, searched);
  const miss = free.polygons.length === 0 ? await nearestMiss(excess, setup) : undefined;
  const gdt = terminals.map(withClutterNotes);
  const notes = [
    ...(miss ? [miss.note] : []),
    ...(protect !== 'abroad' && stations.size === 0
      ? [concerning(note(abroad ? 'info' : 'unfit', 'free-area.no-stations'), onAnalysis('protect'))]
      : []),
    // The scene is the study's own only if the area has the GDT as its terminal.
    ...gdt.flatMap((one) =>
      setup.context === context ? notesOfEntry(one, setup.area.id) : notesOfTrial(one, 'terminal'),
    ),
    ...found,
    ...(abroad ? notesOfTrial(abroad.pairing.other, 'against') : []),
    ...shape.notes,
    ...climateNotes(context.study),
    ...(abroad ? [BORDER_NOTE] : []),
  ];
  const freePercent = (100 * free.areaKm2) / searched.areaKm2;
  const verdict =
    miss?.verdict ??
    say('free-area.verdict', { area: km2(round(free.areaKm2, 1)), share: percent(round(freePercent, 1)) });
  return {
    ...concluded({ verdict, passes: !miss }, notes),
    features: [...regionFeatures(free, { layer: 'free' }), ...(miss ? [miss.feature] : [])],
    summary: [
      figure(say('free-area.area'), free.areaKm2, 1, 'km²'),
      figure(say('free-area.share'), freePercent, 1, '%'),
    ],
    parameters: {
      source: request.source ?? null,
      terminal: terminals[0],
      terminals,
      protect,
      home: abroad?.home.code ?? null,
      against: abroad?.pairing.other ?? null,
      criteria: abroad ? criteriaParameters(abroad.pairing) : null,
      stations: stations.size,
      climate: climateOf(context.study),
      guardDb: { abroad: GUARD_DB, stations: GUARD_DB },
      resolutionM: round(1000 * excess.frame.cellKm, 1),
      victimsTried,
    },
    models: modelsOf([
      terminals[0],
      abroad?.pairing.other ?? terminals[0],
      ...[...stations].map((one) => setup.context.scene.terminalOf(one)),
    ]),
    rasters: [rasterOf(excess, { id: 'excess', title: say('free-area.raster'), unit: 'dB' })],
  };
}

/** Where no criterion is exceeded, cut to the ground that was searched. */
function freeRegion(excess: Grid, searched: Region): Region {
  const topCode = 65_535;
  const codes = excess.codes.map((code) => (code > 0 ? topCode - code + 1 : 0));
  const slack = { ...excess, codes, zero: -(excess.zero + (topCode + 1) * excess.step) };
  const paths = (region: Region): ReturnType<typeof toPath>[] => region.polygons.flat().map((ring) => toPath(ring));
  return regionOf(combine(paths(regionAbove(slack, 0, { side: 'shrink' })), 'and', paths(searched)));
}

async function nearestMiss(
  { codes, frame }: Grid,
  setup: FreeAreaSetup,
): Promise<{ feature: Findings['features'][number]; verdict: Phrase; note: Note }> {
  let best = codes.findIndex((code) => code > 0);
  for (let i = best; i < codes.length; i++) if (codes[i] > 0 && codes[i] < codes[best]) best = i;
  const node = best < 0 ? frame.centre : unproject(frame, best % frame.columns, Math.floor(best / frame.columns));
  const nearest = { lat: round(node.lat, 5), lon: round(wrap180(node.lon), 5) };
  const [{ verdict, record }] = await explainPlaces(setup, [nearest]);
  return {
    feature: pointFeature(nearest, {
      layer: 'site',
      name: say('fact.nearest-miss'),
      excessDb: round(Number(record.excessDb ?? 0), 2),
    }),
    verdict: say('free-area.verdict-none', { place: place(nearest) }),
    note: note('caution', 'free-area.none', { place: place(nearest), verdict }),
  };
}
