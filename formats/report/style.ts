import { Markup } from '../export/markup.ts';

export const STYLE = new Markup(`
@page { size: A4; margin: 16mm 18mm; @bottom-right { content: counter(page) " / " counter(pages); font: 8pt sans-serif; } }
* { box-sizing: border-box; print-color-adjust: exact; }
body { font: 9.5pt/1.4 system-ui, sans-serif; color: #1a1a1a; max-width: 174mm; margin: 0 auto; overflow-wrap: anywhere; }
@media screen { body { margin: 12mm auto; } }
h1 { font-size: 18pt; margin: 0 0 2pt; }
h2 { font-size: 12pt; margin: 16pt 0 5pt; padding-bottom: 2pt; border-bottom: 1pt solid #1a1a1a; }
h3 { font-size: 9.5pt; margin: 10pt 0 3pt; }
.pair { display: flex; gap: 0 6mm; }
.pair > * { flex: 1; min-width: 0; }
.of-h2, .of-h3 { break-after: avoid; }
.bilingual h1 { font-size: 15pt; }
.second { display: block; font-style: italic; }
.verdict { font-weight: bold; }
.item { display: list-item; margin: 1.5pt 0 1.5pt 14pt; }
.unfit-note { font-weight: bold; }
.info-note { color: #444; }
p, ul { margin: 4pt 0; }
ul { padding-left: 14pt; }
small, .small, figcaption { font-size: 8pt; color: #444; }
table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums; }
th, td { padding: 1.5pt 4pt; text-align: left; vertical-align: top; border-bottom: 0.4pt solid #ccc; }
tr, li, figure, .pair, .signatures { break-inside: avoid; }
.fields th { width: 48mm; font-weight: normal; color: #444; }
.bilingual .fields { table-layout: fixed; font-size: 8.5pt; }
.bilingual .fields th { width: 33mm; }
.bilingual .fields td:nth-child(2) { padding-right: 3mm; }
.bilingual .fields th:nth-child(3) { width: 36mm; padding-left: calc(3mm + 4pt); }
.data { font-size: 7.5pt; }
.data th { overflow-wrap: normal; }
.data td:not(.number) { min-width: 16mm; }
.data td:not(.number):first-child { min-width: 22mm; }
.data .number + :not(.number) { padding-left: 7pt; }
/* A page that overflowed would be shrunk to fit, and the map would lose its scale. */
main { overflow-x: clip; }
.data th { border-bottom-color: #1a1a1a; vertical-align: bottom; }
.data th, .data td { padding: 1.2pt 3pt; }
.number { text-align: right; }
td.number { white-space: nowrap; }
.first { color: #555; }
.first:not(:first-child) { border-left: 0.4pt solid #888; }
.caution { border: 1.5pt solid #d55e00; padding: 5pt 8pt; font-weight: bold; }
figure { margin: 8pt 0; }
figure > svg { display: block; margin: 0 auto; max-width: 100%; }
.halo { paint-order: stroke; stroke: #fff; stroke-width: 2.5px; }
.country { font-size: 13px; letter-spacing: 1.5px; text-anchor: middle; fill: #444; }
.legend { columns: 3; list-style: none; padding: 0; }
.legend li { display: flex; gap: 4pt; align-items: baseline; }
.legend svg { flex: none; width: 7mm; }
code { font-size: 8pt; }
.keep { break-inside: avoid; }
.term { margin: 2pt 0 2pt 20pt; text-indent: -20pt; }
.answers { display: flex; gap: 8mm; overflow-wrap: normal; }
.answers .second { padding-left: 1.2em; }
.signatures { display: flex; gap: 12mm; margin-top: 8pt; }
.signatures p { flex: 1; margin-top: 22mm; border-top: 0.6pt solid #1a1a1a; }
`);
