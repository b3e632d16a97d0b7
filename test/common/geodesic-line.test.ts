import { expect, test } from 'vitest';
import { course, WGS84 } from '../../common/geo.ts';
import { GeodesicLine, planeOffsetKm } from '../../common/geodesic-line.ts';

test('a geodesic is within 0.1 mm of GeographicLib, from the poles and over them too', () => {
  for (const lat of [-90, -89.9, -33, 0, 0.001, 50.45, 78, 89.99, 90]) {
    for (const azimuthDeg of [0, 0.01, 37, 90, 135, 180, 270, 359]) {
      const line = new GeodesicLine({ lat, lon: 179.5 }, azimuthDeg);
      for (const distanceM of [0, 1, 30e3, 700e3, 3000e3, 15_000e3]) {
        const { lat2, lon2 } = WGS84.Direct(lat, 179.5, azimuthDeg, distanceM);
        expect(course(line.at(distanceM), { lat: lat2, lon: lon2 }).distanceKm).toBeLessThan(1e-7);
      }
    }
  }
});

test('its longitude runs on past the antimeridian, and its direction is that of GeographicLib', () => {
  const { lon, north, east } = new GeodesicLine({ lat: 60, lon: 179.5 }, 70).at(500e3);
  const { lon2, azi2 } = WGS84.Direct(60, 179.5, 70, 500e3);
  expect(lon).toBeCloseTo(lon2 + 360, 8);
  expect((Math.atan2(east, north) * 180) / Math.PI).toBeCloseTo(azi2, 8);
});

test('a place on the plane of another is within a millimetre of where GeographicLib puts it', () => {
  for (const lat of [-89.9, -33, 0, 1e-7, 50.45, 78, 90]) {
    for (const azimuthDeg of [0, 0.01, 37, 90, 135, 180, 270, 359]) {
      for (const distanceKm of [0, 0.001, 30, 700, 3000, 9000, 19_000]) {
        const { lat2, lon2 } = WGS84.Direct(lat, 179.5, azimuthDeg, 1000 * distanceKm);
        const [eastKm, northKm] = planeOffsetKm({ lat, lon: 179.5 }, { lat: lat2, lon: lon2 });
        const azimuth = (azimuthDeg * Math.PI) / 180;
        const errorKm = Math.hypot(eastKm - distanceKm * Math.sin(azimuth), northKm - distanceKm * Math.cos(azimuth));
        expect(errorKm).toBeLessThan(1e-6);
      }
    }
  }
});

test('180 E and 180 W are the very same place on a plane', () => {
  const centre = { lat: -89.8, lon: 0 };
  expect(planeOffsetKm(centre, { lat: -89.7, lon: 180 })).toEqual(planeOffsetKm(centre, { lat: -89.7, lon: -180 }));
});
