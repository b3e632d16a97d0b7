import { expect, test } from 'vitest';
import { describeWith } from '../support/needs.ts';
import { BASE, browserRig, eventually, RIDGE } from './support.ts';

const LONG_NAME = 'Campagne d’essais en vol du printemps, au-dessus des Cumberland Mountains';
const REACH = { id: 'reach', kind: 'coverage', source: 'base', altitudesM: [1000], radiusKm: 2, resolutionM: 500 };
const POINTS = [0, 1, 2, 3, 4].map((i) => [-84.33 + 0.04 * i, 36.56 + 0.02 * (i % 2), 2000]);
const FLIGHT = { id: 'flight', name: 'Flight', type: 'm2114-s1-airborne', points: POINTS };
const SITES = 'name,lat,lon\nA,36.6,-84.2\nB,36.7,-84.3\n';

/** The controls within a part of the page that are cut off, covered, or narrower or lower than `leastPx`. */
const outOfReach = (page, within = 'body', leastPx = 20) =>
  page.locator(within).evaluate((part, least) => {
    const controls = [...part.querySelectorAll('.button, .icon-button, .menu-item, .tabs button, input[type=text]')];
    return controls
      .filter((control) => control.checkVisibility())
      .filter((control) => {
        control.scrollIntoView({ block: 'nearest' });
        const { left, right, top, width, height } = control.getBoundingClientRect();
        const isSeenAt = (x) => control.contains(document.elementFromPoint(x, top + height / 2));
        return Math.min(width, height) < least || !isSeenAt(left + 3) || !isSeenAt(right - 3);
      })
      .map((control) => control.ariaLabel ?? control.textContent);
  }, leastPx);

/** Steps by keyboard, each with the control that must then have the focus. */
function keysOf({ page }) {
  const isFocused = (control) =>
    expect
      .poll(() => control.evaluate((wanted) => wanted === document.activeElement || document.activeElement.outerHTML), {
        timeout: 20_000,
      })
      .toBe(true);
  return {
    isFocused,
    async press(key, then) {
      await page.keyboard.press(key);
      await isFocused(then);
    },
    async enter(control, then) {
      await control.press('Enter');
      await isFocused(then);
    },
    async hold(control, key) {
      await control.focus();
      for (let i = 0; i < 4; i++) await page.keyboard.down(key);
      await page.keyboard.up(key);
    },
  };
}

describeWith(['chromium'], 'the page within reach', () => {
  const rig = browserRig();

  test('no control is cut off or covered in a small window, in French', async () => {
    const study = { name: LONG_NAME, stations: [BASE], analyses: [REACH] };
    const user = await rig.open(study, undefined, { locale: 'fr-FR' });
    const { page } = user;
    await user.done('reach');
    await page.locator('.tabs button').first().click();
    for (const [width, height] of [
      [1024, 768],
      [900, 700],
      [600, 960],
    ]) {
      await page.setViewportSize({ width, height });
      await page.locator('.toolbar button').nth(4).press('Enter');
      await page.locator('.tool-hint').waitFor();
      expect(await outOfReach(page), `${width} px`).toEqual([]);
      await page.keyboard.press('Escape');
      expect((await page.locator('.bar .menu').first().boundingBox()).width).toBeGreaterThan(150);
      for (const menu of await page.locator('.menu > button').all()) {
        await menu.press('Enter');
        expect(await outOfReach(page, '.menu-list:visible'), `${width} px`).toEqual([]);
        await page.keyboard.press('Escape');
      }
    }
    await user.button('Déplier la légende').waitFor();
    await user.drop('sites.csv', SITES);
    await page.locator('.panel-foot .primary:enabled').waitFor();
    expect(await outOfReach(page)).toEqual([]);
  });

  test('a finger has large targets, and can remove a point', async () => {
    const user = await rig.open({ tracks: [FLIGHT] });
    const { page } = user;
    const device = await page.context().newCDPSession(page);
    await device.send('Emulation.setTouchEmulationEnabled', { enabled: true });
    await user.button(/^Flight/).click();
    expect(await outOfReach(page, 'body', 40)).toEqual([]);

    const [x, y] = await user.pixelOf({ lon: POINTS[1][0], lat: POINTS[1][1] });
    await device.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x, y: y - 12 }] });
    await device.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await user.button('Remove this point').click();
    await eventually(async () => (await user.saved()).tracks[0].points).toEqual(POINTS.toSpliced(1, 1));
  });

  test('the focus stays near a control that goes, in the bar and the panel', async () => {
    const others = Array.from({ length: 9 }, (_, i) => ({ ...BASE, id: `g${i}`, name: `Site ${i}`, lat: 37 + i }));
    const flight = { ...FLIGHT, speedKmh: 100, servedBy: ['base', 'g0'] };
    const user = await rig.open({ stations: [BASE, ...others], tracks: [flight] });
    const { page, button, field } = user;
    const { enter, press, isFocused } = keysOf(user);
    const heading = page.locator('.panel h2.title');
    const studies = page.locator('.bar .menu > button').first();

    await studies.press('Enter');
    await press('Home', button('New study'));
    await page.locator('.menu-heading', { hasText: 'example' }).waitFor();
    await press('End', page.locator('.menu-list button').last());
    await enter(button('Rename'), page.locator('.rename'));
    await page.keyboard.type('Dropped');
    await press('Escape', studies);
    expect(await studies.innerText()).toBe('Trial');
    await studies.press('Enter');
    await button('Rename').press('Enter');
    await page.keyboard.type('Kept');
    await press('Enter', studies);
    expect(await studies.innerText()).toBe('Kept');
    await enter(button('Undo'), button('Redo'));
    await press('Enter', button('Undo'));

    await enter(button('Next page'), button('Previous page'));
    await enter(button(/^Site 8/), heading);
    await page.locator('summary', { hasText: /^Protection/ }).press('Enter');
    await enter(button('Add a row'), page.locator('.rows input').first());
    await enter(button('Remove row 1'), button('Add a row'));
    await enter(button('Back to the study'), button(/^Site 8/));

    await enter(button(/^Flight/), heading);
    await enter(button('Remove Site 0'), button('Remove Base'));
    await enter(button(/^Default: 300/), field('Speed'));
    // Leaving the emptied field removes the link that Tab was going to.
    await user.type('Speed', '90');
    await field('Speed').fill('');
    await page.keyboard.press('Tab');
    await page.locator('.panel :focus').waitFor();
    await page.locator('summary', { hasText: 'Waypoints' }).press('Enter');
    await enter(button('Remove row 5'), button('Remove row 4'));
    await press('Escape', button(/^Flight/));
    await press('Enter', heading);
    await press('Delete', button(/^Base/));
    await enter(page.locator('.notice').getByRole('button', { name: 'Undo' }), button(/^Base/));

    await user.drop('sites.csv', SITES);
    await isFocused(heading);
    await enter(button('Cancel'), button(/^Base/));

    // A click on plain text gives the focus up on purpose.
    await page.locator('.panel h3').first().click();
    await page.keyboard.press('Control+z');
    await button(/^Flight/).waitFor();
    await page.evaluate(() => new Promise((later) => setTimeout(later, 50)));
    await isFocused(page.locator('body'));
  });

  test('on the map the focus follows a drawing, and a held key deletes once', async () => {
    const user = await rig.open({ stations: [BASE], tracks: [FLIGHT] });
    const { page, button } = user;
    const { enter, press, hold, isFocused } = keysOf(user);

    await button('Profile and budget').press('Enter');
    await enter(button('Close the drawer'), button('Profile and budget'));
    await button('Draw an area').press('Enter');
    await enter(button('Cancel'), page.locator('.map canvas'));
    await button('Draw an area').press('Enter');
    await enter(button('Use the map’s centre'), page.locator('.panel h2.title'));
    await press('Escape', button(/^Area/));

    await button(/^Flight/).press('Enter');
    await button(/^Point 5/).press('Delete');
    await isFocused(button(/^Point 4/));
    await hold(button(/^Point 1/), 'Delete');
    await page.locator('summary', { hasText: 'Waypoints' }).press('Enter');
    await hold(button('Remove row 1'), 'Enter');
    await eventually(async () => (await user.saved()).tracks[0].points).toEqual(POINTS.slice(2, 4));
  });

  test('typed text is kept when a handle is dragged or a file is dropped', async () => {
    const other = { ...BASE, id: 'other', name: 'Other', lon: RIDGE.lon + 0.05 };
    const user = await rig.open({ stations: [BASE, other] });
    const { page, button, field } = user;

    await button(/^Base/).click();
    await field('Name').fill('Hill');
    const [x, y] = await user.pixelOf(other);
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x + 30, y, { steps: 2 });
    await page.mouse.up();
    await button('Move Hill').waitFor();

    await page.locator('.bar .menu > button').first().click();
    await button('Rename').click();
    await page.keyboard.type('Spring trial');
    await user.drop('sites.csv', SITES);
    await eventually(() => page.title()).toBe('Spring trial · rlos');
  });
});
