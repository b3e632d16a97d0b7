/** The browser of the tests and the benchmarks. It draws in software, and reaches nothing but loopback. */
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { Browser } from 'playwright-core';

const FLAGS = [
  '--use-angle=swiftshader',
  '--enable-unsafe-swiftshader',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
  '--host-resolver-rules=MAP * ~NOTFOUND , EXCLUDE 127.0.0.1',
];

export function onPath(...names: string[]): string | undefined {
  return names
    .map((name) => (process.platform === 'win32' ? `${name}.exe` : name))
    .flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)))
    .find((path) => existsSync(path));
}

export const chromiumPath = process.env.RLOS_CHROMIUM ?? onPath('chromium', 'chromium-browser', 'google-chrome');

export async function launchChromium(): Promise<Browser> {
  return (await import('playwright-core')).chromium.launch({ executablePath: chromiumPath, args: FLAGS });
}
