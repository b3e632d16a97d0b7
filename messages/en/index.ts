import { agreement } from './agreement.ts';
import { agreementPage } from './agreement-page.ts';
import { annex } from './annex.ts';
import { channels } from './channels.ts';
import { commands } from './commands.ts';
import { common } from './common.ts';
import { coupling } from './coupling.ts';
import { equipment } from './equipment.ts';
import { exporting } from './export.ts';
import { flightFiles } from './flight-files.ts';
import { formats } from './formats.ts';
import { forms } from './forms.ts';
import { history } from './history.ts';
import { importing } from './import.ts';
import { kinds } from './kinds.ts';
import { layers } from './layers.ts';
import { limits } from './limits.ts';
import { links } from './links.ts';
import { map } from './map.ts';
import { mapFiles } from './map-files.ts';
import { models } from './models.ts';
import { page } from './page.ts';
import { registers } from './registers.ts';
import { report } from './report.ts';
import { scene } from './scene.ts';
import { seal } from './seal.ts';
import { server } from './server.ts';
import { sharing } from './sharing.ts';
import { space } from './space.ts';
import { spacePage } from './space-page.ts';
import { spaceTools } from './space-tools.ts';
import { statistics } from './statistics.ts';
import { study } from './study.ts';
import { sweep } from './sweep.ts';
import { tables } from './tables.ts';
import { terrain } from './terrain.ts';
import { zones } from './zones.ts';

export const en = {
  ...common,
  ...agreement,
  ...agreementPage,
  ...annex,
  ...seal,
  ...layers,
  ...report,
  ...map,
  ...equipment,
  ...scene,
  ...coupling,
  ...zones,
  ...links,
  ...sharing,
  ...limits,
  ...channels,
  ...study,
  ...importing,
  ...tables,
  ...formats,
  ...page,
  ...forms,
  ...kinds,
  ...terrain,
  ...models,
  ...server,
  ...history,
  ...commands,
  ...exporting,
  ...registers,
  ...mapFiles,
  ...flightFiles,
  ...space,
  ...statistics,
  ...sweep,
  ...spaceTools,
  ...spacePage,
};
