import { PanelLeft, Redo2, Settings2, Undo2, Upload } from 'lucide-preact';
import type { VNode } from 'preact';
import { Field } from '../forms/field.tsx';
import { type FieldSpec, options } from '../forms/spec.ts';
import { connected, settings } from '../state/connection.ts';
import { takeFiles } from '../state/importing.ts';
import { type Preferences, prefer, preferences } from '../state/preferences.ts';
import { saveProblem, unsaved } from '../state/saving.ts';
import { canRedo, canUndo, redo, undo } from '../state/study.ts';
import { panelOpen } from '../state/view.ts';
import { Button, chooseFile, IconButton } from '../ui/buttons.tsx';
import { Menu } from '../ui/menu.tsx';
import { ExportMenu } from './export-menu.tsx';
import { Search } from './search.tsx';
import { StudyMenu } from './study-menu.tsx';

function ViewMenu(): VNode {
  const online = Boolean(settings.value?.onlineStyleUrl);
  const fields: (FieldSpec & { key: keyof Preferences })[] = [
    {
      key: 'heights',
      label: 'Heights',
      options: options({ m: 'Metres', ft: 'Feet', FL: 'Flight levels' }),
      help: 'With flight levels, masts and ground are in feet.',
    },
    {
      key: 'distances',
      label: 'Distances',
      options: options({ km: 'Kilometres', NM: 'Nautical miles' }),
      help: 'Exports stay in metres and kilometres.',
    },
    {
      key: 'base',
      label: 'Base map',
      options: options({ relief: 'Built-in relief', ...(online && { online: 'Online street map' }) }),
      help: online
        ? 'The online map tells its provider where you are looking.'
        : 'rlos was started offline, so there is no online map.',
    },
  ];
  const chosen = { ...preferences.value, ...(!online && { base: 'relief' }) };
  return (
    <Menu label="View" icon={Settings2} align="right">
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

function SaveState(): VNode {
  const stuck = unsaved.value && (saveProblem.value || !connected.value);
  return (
    <small class={`save-state ${stuck ? 'failure' : ''}`} data-testid="save-state">
      {stuck ? 'Not saved' : unsaved.value ? 'Saving…' : 'Saved'}
    </small>
  );
}

export function Bar(): VNode {
  return (
    <header class="bar">
      <div class="bar-group">
        <IconButton
          icon={PanelLeft}
          label={panelOpen.value ? 'Hide the side panel' : 'Show the side panel'}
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
        <IconButton icon={Undo2} label="Undo" disabled={!canUndo.value} onClick={undo} />
        <IconButton icon={Redo2} label="Redo" disabled={!canRedo.value} onClick={redo} />
        <ViewMenu />
        <Button icon={Upload} onClick={() => chooseFile((file) => takeFiles([file]))}>
          Import
        </Button>
        <ExportMenu />
      </div>
    </header>
  );
}
