const SHORT_LIST = /\[\n\s+(-?\d[\d.e+-]*(?:,\n\s+-?\d[\d.e+-]*){1,3})\n\s*\]/g;

/** A study as it is written to a file: indented, with each position on one line. */
export function studyText(study: unknown): string {
  const text = JSON.stringify(study, null, 2);
  // JSON escapes the line breaks inside strings, so the pattern cannot match there.
  return `${text.replace(SHORT_LIST, (_, numbers: string) => `[${numbers.replace(/\n\s+/g, ' ')}]`)}\n`;
}
