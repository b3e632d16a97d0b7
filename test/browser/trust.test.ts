import { expect, test } from 'vitest';
import { describeWith } from '../support/needs.ts';
import { startServer } from '../support/server.ts';
import { BASE, browserRig, eventually, RIDGE, seriousFindings } from './support.ts';

describeWith(['chromium'], 'the page that users must trust', () => {
  const rig = browserRig();

  test('it opens on the example with results drawn, asks nothing of other machines, and passes axe', async () => {
    const { page, button, download } = await rig.tab(undefined, undefined, { bare: false });
    await button(/^Studies: Jacksboro/).waitFor();
    const legend = page.getByRole('region', { name: 'Legend' });
    for (const layer of ['Radio line of sight', 'Outline', 'Link holds'])
      await legend.getByText(layer).first().waitFor();
    await page.locator('.working').waitFor({ state: 'hidden' });

    await button('Timeline').click();
    await page.locator('.figure svg').first().waitFor();
    await button('Export').click();
    expect(await seriousFindings(page)).toEqual([]);
    const picture = await download(button(/^Picture of the map/));
    expect(picture.bytes.subarray(1, 4).toString()).toBe('PNG');
    // A blank picture of this size packs into a few kilobytes.
    expect(picture.bytes.length).toBeGreaterThan(40_000);

    await button(/^Move /).click();
    await page.locator('summary', { hasText: 'Pointing' }).click();
    await page.getByRole('combobox', { name: /^Search/ }).fill('36°37′N 84°12′W');
    await page.keyboard.press('Enter');
    await page.getByRole('region', { name: 'Budget' }).waitFor();
    await button('View').click();
    expect(await page.getByLabel('Base map').locator('option').allInnerTexts()).toEqual(['Built-in relief']);
    expect(await seriousFindings(page)).toEqual([]);
  });

  test('edits made while the server is down are saved and run when it is back', async () => {
    const analyses = [{ id: 'reach', kind: 'coverage', source: 'base', radiusKm: 2 }];
    const user = await rig.open({ stations: [{ ...BASE, fromALaterRelease: true }], analyses });
    await user.button('Move Base').click();
    await user.done('reach');

    const { port, dataDir } = rig.server;
    await rig.server.stop('SIGKILL');
    await user.type('Antenna height', '17');
    await user.page.getByText('Your edits are kept in this browser').waitFor();
    rig.server = await startServer({ page: true, port, dataDir });

    expect((await user.saved()).stations[0]).toMatchObject({ heightM: 17, fromALaterRelease: true });
    await user.done('reach');
  });

  test('errors stand beside their field, units convert, and a reload returns to the same view', async () => {
    const analyses = [{ id: 'reach', kind: 'coverage', source: 'base', radiusKm: 2 }];
    const user = await rig.open({ stations: [BASE], analyses });
    const { page, button, field } = user;
    const errorOf = (label) =>
      page
        .locator('.field', { has: field(label) })
        .getByRole('alert')
        .innerText();

    await button('Move Base').focus();
    await page.keyboard.press('Enter');
    await user.type('Latitude', '95');
    expect(await errorOf('Latitude')).toContain('swapped');
    await page.keyboard.press('Escape');

    await button('View').click();
    await field('Heights').selectOption('ft');
    await user.type('Antenna height', '100');
    expect((await user.saved()).stations[0]).toMatchObject({ lat: RIDGE.lat, heightM: 30.48 });
    await page.keyboard.press('Control+z');
    expect((await user.saved()).stations[0].heightM).toBeUndefined();
    await page.keyboard.press('Control+Shift+z');

    await button('Move Base').press('Shift+ArrowUp');
    expect((await user.saved()).stations[0].lat).toBeGreaterThan(RIDGE.lat);

    await user.openAnalysis('reach');
    await user.type('Radius', '1500');
    await page.locator('summary', { hasText: 'Method' }).click();
    await user.type('Resolution', '40');
    expect(await errorOf('Resolution')).toContain('the limit is');

    await user.saved();
    const before = await button('Move Base').boundingBox();
    await page.reload();
    expect(await field('Resolution').inputValue()).toBe('40');
    await eventually(() => button('Move Base').boundingBox()).toEqual(before);
  });

  test('a deleted study can be brought back', async () => {
    const { page, button } = await rig.open({ name: 'Short-lived', stations: [BASE] });
    await button('Studies: Short-lived').click();
    await button('Delete').click();
    await page.getByText('Deleted “Short-lived”').waitFor();
    await button(/^Studies: /).click();
    await button('Restore Short-lived').click();
    await button('Studies: Short-lived').waitFor();
    expect(await page.getByRole('region', { name: 'Ground data terminals' }).innerText()).toContain('Base');
  });
});
