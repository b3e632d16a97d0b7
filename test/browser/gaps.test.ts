import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { describeWith } from '../support/needs.ts';
import { BASE, browserRig, eventually, RIDGE } from './support.ts';

describeWith(['chromium'], 'missing terrain', () => {
  const rig = browserRig();

  test('is shaded on the map, and the fine ground is not', async () => {
    // At 1 m above the sea nothing is in sight, so only the shading colours the map.
    const reach = { id: 'reach', kind: 'coverage', source: 'base', altitudesM: [1], radiusKm: 25, resolutionM: 1000 };
    const user = await rig.open({ stations: [BASE], analyses: [reach] }, { ...RIDGE, zoom: 8 });
    await user.page.getByText('Coarse terrain', { exact: true }).waitFor();
    const colourAt = async (lat, lon) => {
      const [x, y] = await user.pixelOf({ lat, lon });
      return PNG.sync.read(await user.page.screenshot({ clip: { x, y, width: 2, height: 2 } })).data.readUInt32BE();
    };
    const bare = await colourAt(36.6, -84.65);
    await eventually(() => colourAt(36.6, -84.03)).not.toBe(bare);
    expect(await colourAt(36.47, -84.11)).toBe(bare);
  });
});
