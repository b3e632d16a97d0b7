import { round } from '../../../../common/numbers.ts';
import { say } from '../../../../messages/values.ts';
import { linesOf } from '../../../../study/text/lines.ts';
import { parseDecimal } from '../../../../study/text/numbers.ts';
import { parseTime } from '../../../../study/text/times.ts';
import type { Format } from '../../source.ts';
import { readTable } from '../../table/index.ts';
import type { Cell, Row } from '../../table/table.ts';
import { refuseOtherKinds } from '../../tracks.ts';

/** The length of the header, and the file format index. */
const FIRST_LINE = /^(\d{1,4})\s*[,\s]\s*(1001|1010|1020|2010|2110|2160|2310|3010|4010)\s*(,\s*V\w+)?[,\s]*\n/i;
/** Lines of the header, from 0. */
const LINE = { date: 6, time: 8, count: 9, scales: 10, missing: 11, variables: 12 };
/** Above and below the limits of detection. */
const FLAG = /^-(7{4,}|8{4,})(\.0*)?$/;

export const icartt: Format = {
  name: 'ICARTT',
  recognises: ({ head }) => FIRST_LINE.test(head),
  read({ text, head }, reading) {
    refuseOtherKinds(reading);
    const [, length, index] = FIRST_LINE.exec(head) ?? [];
    if (index !== '1001') throw reading.refusal(say('format.icartt-index', { index }));
    const body = text.trimStart();
    const skipped = text.slice(0, text.length - body.length).split('\n').length - 1;
    const header = body.split('\n', Number(length));
    const numbers = (line: number): number[] => valuesOf(header[line] ?? '').map(parseDecimal);
    const [count] = numbers(LINE.count);
    const [scales, missing] = [numbers(LINE.scales), numbers(LINE.missing)];
    if (
      scales.length !== count ||
      missing.length !== count ||
      header.length < LINE.variables + count ||
      scales.some(Number.isNaN)
    ) {
      throw reading.refusal(say('format.icartt-header'), LINE.count + 1);
    }
    const dayMs = parseTime(numbers(LINE.date).slice(0, 3).join('-'));
    if (Number.isNaN(dayMs)) throw reading.refusal(say('format.not-a-date'), LINE.date + 1);

    const variables = header
      .slice(LINE.variables, LINE.variables + count)
      .map((line) => line.split(',').map((part) => part.trim()));
    const cellOf = (cell: string, i: number): Cell => {
      const value = Number(cell);
      if (value === missing[i] || (value < 0 && FLAG.test(cell))) return '';
      return Number.isNaN(value) || cell === '' ? cell : scales[i] === 1 ? value : round(value * scales[i], 9);
    };
    function* rows(): Generator<Row> {
      for (const { text: content, line } of linesOf(text)) {
        if (line <= skipped + header.length) continue;
        const [seconds, ...cells] = valuesOf(content);
        const time = Number.isFinite(Number(seconds)) ? dayMs / 1000 + Number(seconds) : seconds;
        const fault =
          cells.length === count
            ? undefined
            : say('format.icartt-values', { count: cells.length + 1, named: count + 1 });
        yield { cells: [time, ...cells.map(cellOf)], line, fault };
      }
    }
    const headers = ['Time (Unix seconds)', ...variables.map(([name]) => name)];
    const units = ['', ...variables.map(([, unit = '']) => unit)];
    const titles = { 0: say('format.icartt-time') };
    return readTable({ headers, titles, units, rows, fixed: { time: 0 }, decimal: 'point' }, reading, 'track');
  },
};

function valuesOf(line: string): string[] {
  const values = line.includes(',') ? line.split(',').map((value) => value.trim()) : line.trim().split(/\s+/);
  return values.slice(0, values.findLastIndex(Boolean) + 1);
}
