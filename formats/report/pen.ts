import { round } from '../../common/numbers.ts';
import { type Note, noteWords } from '../../messages/notes.ts';
import { joined, say, type Value } from '../../messages/values.ts';
import type { Wording } from '../../messages/wording.ts';
import type { Cell, Fact, Table } from '../../study/results/result.ts';
import { cellText, factValue } from '../../study/results/words.ts';
import { type Content, type Markup, markup } from '../export/markup.ts';

/** The largest table that a report prints whole: a row for every 5° of azimuth. The CSV export has all of it. */
const MOST_ROWS = 72;
const MOST_COLUMNS = 10;

/** A value, or what is written differently for each language. */
export type Text = Value | ((wording: Wording) => string | Markup);

/** One that is an empty string leaves a line to fill in by hand. One that is undefined or false is left out. */
export type Field = [label: Value, value: Text | undefined | false];

function written(text: Text, wording: Wording): string | Markup {
  return typeof text === 'function' ? text(wording) : wording.text(text);
}

/** Writes the parts of a report in one language, or in two side by side. */
export class Pen {
  readonly wordings: Wording[];

  constructor(wordings: Wording[]) {
    this.wordings = wordings.map((wording) => wording.with({ typeset: true, ungrouped: true }));
  }

  /** In the first language alone, where there is no room for two. */
  first(value: Value): string {
    return this.wordings[0].text(value);
  }

  /** The second language goes under the first, unless it reads the same. */
  stacked(text: Text): Content {
    const [one, other = one] = this.wordings.map((wording) => written(text, wording));
    const same = markup`${one}`.text === markup`${other}`.text;
    return same ? one : markup`${one}<span class="second" lang="${this.wordings[1].language}">${other}</span>`;
  }

  /** One element for each language, side by side. */
  block(tag: 'h1' | 'h2' | 'h3' | 'p', text: Text, className = ''): Markup {
    const each = this.wordings.map(
      (wording) => markup`<${tag} class="${className}" lang="${wording.language}">${written(text, wording)}</${tag}>`,
    );
    return markup`<div class="pair of-${tag}">${each}</div>`;
  }

  list(items: readonly Text[]): Content {
    return items.map((item) => this.block('p', item, 'item'));
  }

  notes(notes: readonly Note[], amongOthers: boolean): Content {
    return notes.map((note) => {
      const words = joined([say(`severity.${note.severity}`), noteWords(note, { amongOthers })], '. ');
      return this.block('p', words, `item ${note.severity}-note`);
    });
  }

  fields(fields: Field[]): Markup {
    const rows = fields.map(([label, value]) => {
      if (value === undefined || value === false) return '';
      const cells = this.wordings.map(
        (wording) =>
          markup`<th scope="row" lang="${wording.language}">${wording.text(label)}</th><td lang="${wording.language}">${written(value, wording)}</td>`,
      );
      return markup`<tr>${cells}</tr>`;
    });
    return markup`<table class="fields">${rows}</table>`;
  }

  facts(facts: Fact<Value>[]): Markup {
    return this.fields(
      facts.map((fact) => [
        fact.label,
        (wording) =>
          markup`${wording.text(factValue(fact))} ${fact.note && markup`<small>(${wording.text(fact.note)})</small>`}`,
      ]),
    );
  }

  /** Figures are given once, as the first language writes them. Without a title it has no heading. */
  table(
    { title, columns: all, rows }: Omit<Table<Value>, 'id' | 'title'> & { title?: Value },
    mostRows = MOST_ROWS,
  ): Content {
    if (rows.length === 0) return '';
    const columns = all
      .filter(({ hidden, key }) => !hidden && rows.some((row) => (row[key] ?? null) !== null))
      .slice(0, MOST_COLUMNS);
    const classes = columns.map(({ key }) =>
      key === 'lat' || key === 'lon' || rows.some((row) => typeof row[key] === 'number') ? 'number' : '',
    );
    const head = columns.map(
      ({ title, unit }, i) => markup`<th class="${classes[i]}">${this.stacked((w) => w.heading(title, unit))}</th>`,
    );
    const cell = (value: Cell<Value> | undefined, i: number): Markup => {
      // With three decimals, 4,552 dB could be taken for thousands.
      const shown = typeof value === 'number' && columns[i].unit?.startsWith('dB') ? round(value, 2) : value;
      const text = (wording: Wording): string => cellText(columns[i], shown, wording);
      return markup`<td class="${classes[i]}">${typeof value === 'number' ? text(this.wordings[0]) : this.stacked(text)}</td>`;
    };
    const body = rows
      .slice(0, mostRows)
      .map((row) => markup`<tr>${columns.map(({ key }, i) => cell(row[key], i))}</tr>`);
    const more =
      rows.length > mostRows &&
      this.block('p', say('report.first-rows', { shown: mostRows, all: rows.length }), 'small');
    return markup`${title !== undefined && this.block('h3', title)}<table class="data"><thead><tr>${head}</tr></thead><tbody>${body}</tbody></table>${more}`;
  }

  /** A long list of short rows, set in several columns across the page. */
  columned(title: Value, headings: Text[], rows: string[][], across: number): Content {
    if (rows.length === 0) return '';
    const cells = (tag: 'th' | 'td', texts: Content[]): Content =>
      headings.map((_, i) => markup`<${tag} class="number ${i === 0 ? 'first' : ''}">${texts[i]}</${tag}>`);
    const head = headings.map((heading) => this.stacked(heading));
    const down = Math.ceil(rows.length / across);
    const blocks = Array.from({ length: across }, (_, block) => block);
    const body = rows
      .slice(0, down)
      .map((_, i) => markup`<tr>${blocks.map((block) => cells('td', rows[block * down + i] ?? []))}</tr>`);
    return markup`${this.block('h3', title)}<table class="data"><thead><tr>${blocks.map(() => cells('th', head))}</tr></thead><tbody>${body}</tbody></table>`;
  }

  /** Numbered points, as `[lon, lat]`. */
  vertices(title: Value, points: [number: number, position: number[]][]): Content {
    const [wording] = this.wordings;
    const rows = points.map(([n, [lon, lat]]) => [String(n), dms(lat, 'NS', wording), dms(lon, 'EW', wording)]);
    return this.columned(title, [say('report.number'), say('report.latitude'), say('report.longitude')], rows, 3);
  }
}

/** Degrees, minutes and seconds to a hundredth, which is about 0.3 m. The letters are those of the ITU's notices. */
export function dms(degrees: number, hemispheres: 'NS' | 'EW', wording: Wording): string {
  const hundredths = Math.round(Math.abs(degrees) * 360_000);
  const minutes = String(Math.floor(hundredths / 6000) % 60).padStart(2, '0');
  const seconds = wording.number((hundredths % 6000) / 100, 2).padStart(5, '0');
  return `${Math.floor(hundredths / 360_000)}°${minutes}′${seconds}″${hemispheres[degrees < 0 ? 1 : 0]}`;
}
