import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const sourcesIn = (...folders) =>
  folders.flatMap((folder) =>
    readdirSync(folder, { recursive: true })
      .filter((name) => /\.tsx?$/.test(name))
      .map((name) => [`${folder}/${name}`, readFileSync(`${folder}/${name}`, 'utf8')]),
  );

/** Without comments, and without the errors that only a programmer can cause. */
const codeOf = (source) => source.replace(/\/\*[\s\S]*?\*\/|(?<![:'"`])\/\/.*|new (Range)?Error\(.*/g, '');

test('no analysis, report or part of the page holds a sentence', () => {
  const found = sourcesIn('analysis', 'formats/report', 'client').flatMap(([file, source]) =>
    [...codeOf(source).matchAll(/(['`])(?:(?!\1).)*\1|>[^<>{}=;()\n]+</g)]
      .map(([text]) => text.replace(/\$\{[^}]*\}|class="[^"]*"/g, '#'))
      .filter((text) => /\b[A-Z][a-z]+ [a-z]{2,}\b|\b[a-z]{2,}( [a-z]{2,}){3}\b/.test(text))
      .map((text) => `${file}: ${text}`),
  );
  expect(found).toEqual([]);
});

test('no error for users is made from a string', () => {
  const folders = ['analysis', 'client', 'common', 'formats', 'radio', 'server', 'study', 'terrain'];
  const made = /new (InputError|WordedError|DownloadFailure|Refusal)\(\s*(\d+,\s*)?['"`]/;
  expect(sourcesIn(...folders).flatMap(([file, source]) => (made.test(source) ? [file] : []))).toEqual([]);
});
