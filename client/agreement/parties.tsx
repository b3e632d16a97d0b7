import type { VNode } from 'preact';
import { country, say, type Value } from '../../messages/values.ts';
import { faultsOf, PLAIN_WORDS } from '../../study/checks/faults.ts';
import type { Party } from '../../study/results/agreement.ts';
import { field as schema } from '../../study/schema/fields.ts';
import { commit, refusalOf } from '../forms/commit.ts';
import { Field } from '../forms/field.tsx';
import { field } from '../forms/spec.ts';
import { homeField } from '../forms/terms.ts';
import { study } from '../state/study.ts';
import { t } from '../words.ts';
import { setAuthority } from './way.ts';

function commitAuthority(code: string, typed: unknown): Value | undefined {
  const { data, error } = schema.name.optional().safeParse(typed, PLAIN_WORDS);
  if (error) return faultsOf(error)[0].cause;
  setAuthority(code, data);
  return undefined;
}

/** Asks who is at home, which is never guessed, and who signs for each party that the result has `found`. */
export function Parties({ found }: { found: Party[] }): VNode {
  const { administration: home, agreement: { parties = [] } = {} } = study.value;
  const spec = { ...homeField(), prompt: say('import.choose') };
  const codes = home ? [home, ...found.map(({ code }) => code), ...parties.map((one) => one.administration)] : [];
  return (
    <>
      {!home && <p>{t('way.who-asks')}</p>}
      <Field
        spec={spec}
        value={home}
        refusal={home && refusalOf([], spec)}
        onCommit={(value) => commit([], spec, value)}
      />
      {home && (
        <fieldset class="rows">
          <legend>{t('form.agreement.parties')}</legend>
          <p class="help">{t('form.agreement.parties.help')}</p>
          {[...new Set(codes)].map((code) => (
            <Field
              key={code}
              spec={field('authority', {
                key: 'agreement.parties',
                label: country(code, found.find((party) => party.code === code)?.name),
                input: 'text',
                fallback: say('form.authority'),
                help: '',
              })}
              value={parties.find(({ administration }) => administration === code)?.authority}
              onCommit={(typed) => commitAuthority(code, typed)}
            />
          ))}
        </fieldset>
      )}
    </>
  );
}
