import { Check, Languages, PanelLeft, Redo2, Settings2, Undo2, Upload } from 'lucide-preact';
import type { VNode } from 'preact';
import { LANGUAGE_NAMES, LANGUAGES } from '../../messages/languages.ts';
import { say } from '../../messages/values.ts';
import { Field } from '../forms/field.tsx';
import { type FieldSpec, field, options } from '../forms/spec.ts';
import { settings } from '../state/connection.ts';
import { takeFiles } from '../state/importing.ts';
import { chooseLanguage } from '../state/language.ts';
import { type Preferences, prefer, preferences } from '../state/preferences.ts';
import { canRedo, canUndo, redo, undo } from '../state/study.ts';
import { panelOpen } from '../state/view.ts';
import { Button, chooseFile, IconButton } from '../ui/buttons.tsx';
import { Menu, MenuItem } from '../ui/menu.tsx';
import { t, wording } from '../words.ts';
import { ExportMenu } from './export-menu.tsx';
import { SaveState } from './save-state.tsx';
import { Search } from './search.tsx';
import { StudyMenu } from './study-menu.tsx';

function ViewMenu(): VNode {
  const online = Boolean(settings.value?.onlineStyleUrl);
  const fields: (FieldSpec & { key: keyof Preferences })[] = [
    {
      ...field('view.heights'),
      key: 'heights',
      options: options({ m: 'choice.metres', ft: 'choice.feet', FL: 'choice.flight-levels' }),
    },
    {
      ...field('view.distances'),
      key: 'distances',
      options: options({ km: 'choice.kilometres', NM: 'choice.nautical-miles' }),
    },
    {
      ...field('view.base', online ? {} : { help: say('bar.offline') }),
      key: 'base',
      options: options({ relief: 'choice.relief', ...(online && { online: 'choice.online' }) }),
    },
  ];
  const chosen = { ...preferences.value, ...(!online && { base: 'relief' }) };
  return (
    <Menu label={t('bar.view')} icon={Settings2} align="right">
      <div class="menu-note">
        {fields.map((spec) => (
          <Field
            key={spec.key}
            spec={{ ...spec, required: true }}
            value={chosen[spec.key]}
            onCommit={(value) => void prefer({ [spec.key]: value })}
          />
        ))}
      </div>
    </Menu>
  );
}

/** It stands in the bar itself, where someone who cannot read the page can still find it. */
function LanguageMenu(): VNode {
  const current = wording.value.language;
  const code = current.toUpperCase();
  return (
    <Menu label={code} name={t('bar.language', { language: code })} icon={Languages} tone="quiet" align="right">
      {LANGUAGES.map((language) => (
        <div key={language} lang={language} class="language">
          <MenuItem
            label={LANGUAGE_NAMES[language]}
            icon={language === current ? Check : undefined}
            onClick={() => chooseLanguage(language)}
          />
        </div>
      ))}
    </Menu>
  );
}

export function Bar(): VNode {
  return (
    <header class="bar">
      <div class="bar-group">
        <IconButton
          icon={PanelLeft}
          label={t(panelOpen.value ? 'bar.hide-panel' : 'bar.show-panel')}
          onClick={() => {
            panelOpen.value = !panelOpen.value;
          }}
        />
        <h1>rlos</h1>
        <StudyMenu />
        <SaveState />
      </div>
      <Search />
      <div class="bar-group end">
        <IconButton icon={Undo2} label={t('page.undo')} disabled={!canUndo.value} onClick={undo} />
        <IconButton icon={Redo2} label={t('bar.redo')} disabled={!canRedo.value} onClick={redo} />
        <LanguageMenu />
        <ViewMenu />
        <Button icon={Upload} onClick={() => chooseFile((file) => takeFiles([file]))}>
          <span class="clip">{t('bar.import')}</span>
        </Button>
        <ExportMenu />
      </div>
    </header>
  );
}
