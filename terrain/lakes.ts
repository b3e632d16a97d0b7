import type { Bounds } from '../common/geo.ts';

/** Rough boxes round the largest lakes, which the coastline has as land: south, west, north and east. */
const LAKES: Record<string, [number, number, number, number]> = {
  Superior: [46.4, -92.2, 49.1, -84.3],
  Michigan: [41.6, -88.1, 46.2, -84.7],
  Huron: [42.9, -84.8, 46.4, -79.6],
  Erie: [41.3, -83.5, 43, -78.8],
  Ontario: [43.1, -79.9, 44.3, -76],
  Winnipeg: [50.3, -99.3, 54, -96.2],
  Athabasca: [58.5, -111.3, 59.7, -106.9],
  'Great Slave': [60.8, -117, 63, -108.9],
  'Great Bear': [64.8, -125.2, 67.1, -117.4],
  Nicaragua: [11, -86, 12.2, -84.7],
  Titicaca: [-16.6, -70.1, -15.2, -68.5],
  Ladoga: [59.9, 29.8, 61.8, 33],
  Onega: [60.8, 34.2, 63, 36.5],
  Balkhash: [44.9, 73.4, 46.9, 79.3],
  Baikal: [51.4, 103.6, 55.9, 110],
  Volta: [6.2, -1.5, 9.1, 0.4],
  Victoria: [-3.1, 31.5, 0.5, 34.9],
  Tanganyika: [-8.9, 29, -3.3, 31.3],
  Malawi: [-14.5, 33.8, -9.4, 35.3],
};

/** Tells of the large lakes that some boxes, within ±180°, may touch. */
export function lakeWarnings(boxes: Bounds[]): string[] {
  const near = Object.entries(LAKES).filter(([, [south, west, north, east]]) =>
    boxes.some((box) => box.south <= north && box.north >= south && box.west <= east && box.east >= west),
  );
  if (near.length === 0) return [];
  return [
    `The region lies near a large lake (${near.map(([name]) => name).join(', ')}). rlos counts lakes as inland, but ` +
      'P.452 counts large ones as sea, where ducts are more frequent. Interference across one may be understated.',
  ];
}
