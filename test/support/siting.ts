import { polygonOf } from './accuracy.ts';
import { studyOf } from './analysis.ts';

export const GDT = 'm2114-s1-ground';

export const box = (west, south, east, north) => polygonOf({ west, south, east, north });

export function sitingStudy(bounds, track, request = {}, area = {}) {
  return studyOf({
    areas: [{ id: 'plot', type: GDT, geometry: box(...bounds), ...area }],
    tracks: [{ id: 'flight', type: 'm2114-s1-air', ...track }],
    analyses: [{ id: 'where', kind: 'siting', source: 'plot', mission: ['flight'], ...request }],
  });
}

/** The share of a study's first track that some stations cover, by the forward analysis. */
export async function forwardShare(engine, study, ...stations) {
  const analyses = [{ id: 'link', kind: 'link', source: study.tracks[0].id }];
  return (await engine.run({ ...study, stations, analyses }, 'link')).details.coveredShare;
}

/** The forward share of the best proposal, and the best forward share of all the terrain's nodes in the area. */
export async function againstEveryCell(engine, bounds, track, { nodesPerDeg = 1200, ...request } = {}) {
  const study = sitingStudy(bounds, track, request);
  const [proposal] = (await engine.run(study, 'where')).details.proposals;
  const [west, south, east, north] = bounds.map((deg) => deg * nodesPerDeg);
  const shares = [];
  for (let row = Math.ceil(south); row < north; row++) {
    for (let column = Math.ceil(west); column < east; column++) {
      shares.push(
        await forwardShare(engine, study, { id: 'gdt', type: GDT, lat: row / nodesPerDeg, lon: column / nodesPerDeg }),
      );
    }
  }
  shares.sort((a, b) => b - a);
  return {
    cells: shares.length,
    best: shares[0],
    median: shares[shares.length >> 1],
    stated: proposal.coveredShare,
    proposed: await forwardShare(engine, study, proposal.station),
  };
}
