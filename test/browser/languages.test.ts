import { expect, test } from 'vitest';
import { describeWith } from '../support/needs.ts';
import { BASE, browserRig, eventually, RIDGE } from './support.ts';

const CAMERA = { ...RIDGE, zoom: 10.5 };
const ZONE = { id: 'zone', kind: 'zone', source: 'base', radiusKm: 2 };
const language = (page) => page.locator('html').getAttribute('lang');

describeWith(['chromium'], 'the page in the reader’s language', () => {
  const rig = browserRig();

  test('a French browser gets French alone, and a change of language or units runs nothing again', async () => {
    const user = await rig.open({ stations: [BASE], analyses: [ZONE] }, CAMERA, { locale: 'fr-CH' });
    const { page, button, field, requests } = user;
    const runs = () => requests.filter((path) => path.endsWith('/run')).length;
    const catalogues = () => requests.flatMap((path) => path.match(/\/assets\/(es|fr)-/)?.[1] ?? []);
    await user.done('zone');
    expect([await language(page), catalogues()]).toEqual(['fr', ['fr']]);

    const verdict = () => page.locator('[data-analysis=zone] .answer').innerText();
    const [french, before] = [await verdict(), runs()];
    await button(/^Langue/).click();
    await button('English').click();
    await eventually(verdict).not.toBe(french);
    await button('View').click();
    await field('Distances').selectOption('NM');
    await eventually(verdict).toContain('NM');
    expect([await language(page), catalogues(), runs()]).toEqual(['en', ['fr'], before]);

    await page.reload();
    await button('Language: EN').waitFor();
  });

  test('a field takes a decimal comma, a note leads to its field, and a confirmed default stops warning', async () => {
    const user = await rig.open({ stations: [BASE], analyses: [ZONE] }, CAMERA, { locale: 'es-ES' });
    const { page, button, field, requests } = user;
    await page.locator('.row-main', { hasText: /^Base/ }).click();
    await user.type('Altura de la antena', '12,5');
    expect((await user.saved()).stations[0].heightM).toBe(12.5);
    expect(await field('Altura de la antena').inputValue()).toBe('12,5');
    await user.done('zone');

    await button('Volver al estudio').click();
    await page.locator('.study-notes summary').click();
    const note = page.locator('[data-note="climate.default"]');
    await note.getByRole('button', { name: 'ΔN' }).click();
    await eventually(() => field('ΔN').evaluate((input) => input === document.activeElement)).toBe(true);

    const before = requests.filter((path) => path.endsWith('/run'));
    await note.getByRole('button', { name: 'Confirmar' }).click();
    await note.waitFor({ state: 'hidden' });
    expect((await user.saved()).confirmed).toEqual(['climate']);

    await page.locator('summary', { hasText: 'confirmados' }).click();
    await button(/^Retirar/).click();
    await note.waitFor();
    expect((await user.saved()).confirmed).toBeUndefined();
    expect(requests.filter((path) => path.endsWith('/run'))).toEqual(before);

    await page.route('**/assets/fr-*', (route) => route.abort());
    await button(/^Idioma/).click();
    await button('Français').click();
    await page.locator('.notice.error', { hasText: 'Français' }).waitFor();
    expect(await language(page)).toBe('es');
  });
});
