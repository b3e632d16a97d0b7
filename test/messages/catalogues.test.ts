import { readdirSync } from 'node:fs';
import { IntlMessageFormat } from 'intl-messageformat';
import { describe, expect, test } from 'vitest';
import { en } from '../../messages/en/index.ts';
import { es } from '../../messages/es/index.ts';
import { fr } from '../../messages/fr/index.ts';
import { CATALOGUE } from '../../radio/catalogue/index.ts';

const SELECT = 5;

/** The placeholders of a message, and the branches of each of its selects. */
function argumentsOf(message) {
  const found = new Set();
  const visit = (elements) => {
    for (const { type, value, options } of elements) {
      if (type !== 0 && value !== undefined) found.add(value);
      for (const [key, branch] of Object.entries(options ?? {})) {
        if (type === SELECT && key !== 'other') found.add(`${value}=${key}`);
        visit(branch.value);
      }
    }
  };
  visit(new IntlMessageFormat(message, 'en', undefined, { ignoreTag: true }).getAst());
  return [...found].sort();
}

describe.each([
  ['Spanish', es],
  ['French', fr],
])('%s', (_name, catalogue) => {
  test('has the keys of English, each with the same placeholders', () => {
    const shapes = (messages) =>
      Object.fromEntries(Object.entries(messages).map(([k, text]) => [k, argumentsOf(text)]));
    expect(shapes(catalogue)).toEqual(shapes(en));
  });

  test('leaves no English sentence as it is', () => {
    const isSentence = (text) => /[a-z]{2,} [a-z]{2,} [a-z]{2,}/i.test(text.replace(/\{[^}]*\}/g, '#'));
    expect(Object.keys(en).filter((key) => catalogue[key] === en[key] && isSentence(en[key]))).toEqual([]);
  });
});

test('no apostrophe hides a placeholder', () => {
  const hiding = [en, es, fr].flatMap((messages) => Object.values(messages).filter((text) => /'[{}#']/.test(text)));
  expect(hiding).toEqual([]);
});

test('no French line can start with its punctuation, or end with an opening quote', () => {
  expect(Object.values(fr).filter((text) => / [:;?!»](?!\w)|« /.test(text))).toEqual([]);
});

test('no key is in two files', async () => {
  const files = readdirSync('messages/en').filter((name) => name !== 'index.ts');
  const parts = await Promise.all(files.map((name) => import(`../../messages/en/${name.slice(0, -3)}.ts`)));
  const keys = parts.flatMap((part) => Object.keys(Object.values(part)[0]));
  expect(keys.sort()).toEqual(Object.keys(en).sort());
});

test('every built-in type has its name in the catalogue', () => {
  expect([...CATALOGUE.keys()].filter((id) => !(`type.${id}` in en))).toEqual([]);
});
