import './no-eval.ts';
import '@fontsource-variable/inter/wght.css';
import 'maplibre-gl/dist/maplibre-gl.css';
import './styles/base.css';
import './styles/controls.css';
import './styles/readouts.css';
import './styles/panel.css';
import './styles/history.css';
import './styles/agreement.css';
import './styles/map.css';
import './styles/drawer.css';
import './styles/registers.css';
import { effect } from '@preact/signals';
import { render, type VNode } from 'preact';
import { Banner, Notices } from './bar/alerts.tsx';
import { Bar } from './bar/bar.tsx';
import { Drawer } from './drawer/drawer.tsx';
import { MapView } from './map/map-view.tsx';
import { Panel } from './panel/panel.tsx';
import { startChecking } from './sealed/plan.ts';
import { loadAdministrations } from './state/administrations.ts';
import { connect } from './state/connection.ts';
import { startSaving } from './state/following.ts';
import { startComparing } from './state/history.ts';
import { startLanguage } from './state/language.ts';
import { attempt } from './state/notices.ts';
import { startOrbiting } from './state/orbits.ts';
import { startRunning } from './state/runs.ts';
import { openLastStudy, startRememberingView } from './state/studies.ts';
import { study, studyId } from './state/study.ts';
import { sealedShown } from './state/view.ts';
import { fileOverPage, listenToWindow } from './window-events.ts';
import { t } from './words.ts';

function App(): VNode {
  return (
    <>
      {studyId.value && <Bar />}
      <Banner />
      {studyId.value && (
        <div class="workspace">
          <Panel />
          <main>
            <MapView />
            {!sealedShown.value && <Drawer />}
          </main>
        </div>
      )}
      <Notices />
      {fileOverPage.value && <div class="drop-target">{t(sealedShown.value ? 'plan.drop' : 'page.drop')}</div>}
    </>
  );
}

await startLanguage();
render(<App />, document.body);
listenToWindow();
effect(() => {
  document.title = study.value.name ? `${study.value.name} · rlos` : 'rlos';
});
// The map draws its labels once, in whatever font is there by then.
await Promise.all([connect(), document.fonts.load('12px "Inter Variable"', 'Aą').catch(() => {})]);
await attempt(openLastStudy);
startRememberingView();
startSaving();
startRunning();
startOrbiting();
startComparing();
startChecking();
await attempt(loadAdministrations);
