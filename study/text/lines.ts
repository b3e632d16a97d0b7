/** Gives the line, from 1, of an offset into the text. It is quick when the offsets rise. */
export function lineFinder(text: string): (offset: number) => number {
  let line = 1;
  let start = 0;
  let end = text.indexOf('\n');
  return (offset) => {
    if (offset < start) [line, start, end] = [1, 0, text.indexOf('\n')];
    while (end >= 0 && end < offset) {
      line++;
      start = end + 1;
      end = text.indexOf('\n', start);
    }
    return line;
  };
}

export interface Line {
  text: string;
  /** From 1. */
  line: number;
}

/** The lines that are not blank, one at a time. */
export function* linesOf(text: string): Generator<Line> {
  for (let start = 0, line = 1; start < text.length; line++) {
    const end = endOfLine(text, start);
    const content = end > start ? text.slice(start, end).trim() : '';
    if (content) yield { text: content, line };
    start = end + 1;
  }
}

export function endOfLine(text: string, start: number): number {
  const end = text.indexOf('\n', start);
  return end < 0 ? text.length : end;
}
