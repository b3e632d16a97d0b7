import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { initWasm, Resvg } from '@resvg/resvg-wasm';
import { markup } from '../export/markup.ts';
import type { Picture } from './model.ts';

const DOTS_PER_MM = 300 / 25.4;
/** About as wide as the fonts that the pictures are laid out for, with Latin, Greek, Cyrillic and Arabic letters. */
const FONT = 'dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf';

export type Rasteriser = (picture: Picture) => Uint8Array;

let loading: Promise<Uint8Array> | undefined;

/** Starts the renderer, which may be done only once, and gives the font. */
async function load(): Promise<Uint8Array> {
  const { resolve } = createRequire(import.meta.url);
  await initWasm(await readFile(resolve('@resvg/resvg-wasm/index_bg.wasm')));
  return readFile(resolve(FONT));
}

/**
 * Draws pictures as PNG, with the style sheet of their page. The SVG itself is not embedded: a word processor that
 * ignores `paint-order` paints each label's halo over its letters.
 */
export async function rasteriserFor(css: string): Promise<Rasteriser> {
  loading ??= load();
  const font = { fontBuffers: [await loading] };
  const style = markup`<style>${css}</style>`.text;
  return ({ svg, widthMm }) => {
    const styled = svg.replace(/<\/svg>$/, (end) => style + end);
    const fitTo = { mode: 'width', value: Math.round(widthMm * DOTS_PER_MM) } as const;
    // On a transparent ground, pale lines come out dark in a PDF.
    const renderer = new Resvg(styled, { font, fitTo, background: '#fff' });
    const image = renderer.render();
    try {
      return image.asPng();
    } finally {
      image.free();
      renderer.free();
    }
  };
}
