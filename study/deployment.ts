/** The defaults of a deployment, which follow from its type. */
import type { Deployment } from './schema/deployment.ts';
import { type Definitions, type Path, trace } from './terminal/lookup.ts';

/** How its stations point. `other` is anywhere within the type's elevations. */
export type DeploymentKind = 'imt-base' | 'imt-user' | 'fixed-link' | 'gdt' | 'aircraft' | 'other';

export interface DeploymentDefaults {
  kind: DeploymentKind;
  activePercent: number;
  network: 'redrawn';
  clutter: boolean;
  /** Each of these is absent where the kind has no use for it. */
  downlinkPercent?: number;
  synchronised?: boolean;
  unwanted?: boolean;
  linkKm?: number;
  altitudeM?: number;
  pattern?: string;
}

const IMT = { clutter: true, unwanted: true };
const AERONAUTICAL = { linkKm: 100, altitudeM: 3000 };

const BY_KIND: Record<DeploymentKind, Partial<DeploymentDefaults>> = {
  'imt-base': { ...IMT, activePercent: 20, downlinkPercent: 80, synchronised: false },
  'imt-user': IMT,
  // F.1245 is the pattern for a sum of many links.
  'fixed-link': { linkKm: 5, pattern: 'f1245' },
  gdt: AERONAUTICAL,
  aircraft: AERONAUTICAL,
  other: {},
};

export function deploymentDefaults(study: Definitions, entry: Deployment, path?: Path): DeploymentDefaults {
  const { base, changes } = trace(study, entry, path);
  const pattern = changes.pattern ?? base.antenna.pattern;
  let kind: DeploymentKind = 'other';
  if (base.airborne) kind = 'aircraft';
  else if (base.service === 'aeronautical') kind = 'gdt';
  else if (pattern === 'm2101') kind = 'imt-base';
  else if (pattern === 'm2101-user') kind = 'imt-user';
  else if (base.service === 'fixed') kind = 'fixed-link';
  const defaults = { kind, activePercent: 100, network: 'redrawn', clutter: false, ...BY_KIND[kind] } as const;
  return changes.pattern === undefined ? defaults : { ...defaults, pattern: changes.pattern };
}
