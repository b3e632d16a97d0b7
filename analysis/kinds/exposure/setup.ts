import { InputError } from '../../../common/errors.ts';
import { NO_COUPLING_DB } from '../../../radio/masks.ts';
import type { Criterion, Terminal } from '../../../radio/types.ts';
import { DEFAULTS } from '../../../study/defaults.ts';
import type { AnalysisOf, Study } from '../../../study/schema/study.ts';
import { resolveTerminal } from '../../../study/terminal.ts';
import { analysisPath } from '../../scene/platform.ts';
import { type Party, partiesOf, withRadio } from '../assessment/parties.ts';
import { casesOf, chosenCriteria } from '../zone/setup.ts';

export type ExposureRequest = AnalysisOf<'exposure'>;

export interface Exposure {
  request: ExposureRequest;
  receiver: Terminal;
  /** Above sea level, for a receiver that flies at one altitude. */
  altitudeM: number | undefined;
  criteria: Criterion[];
  parties: Party[];
  /** The transmitters that share spectrum with the receiver. */
  interferers: Party[];
}

export function setUpExposure(study: Study, request: ExposureRequest): Exposure {
  const entry = request.receiver ?? { type: DEFAULTS.exposure.receiver };
  const path = analysisPath(study, request, 'receiver');
  if (!resolveTerminal(study, entry, path).rx) {
    throw new InputError(`The receiver of an exposure must receive, and "${entry.type}" does not.`, path);
  }
  // It only listens here, so nothing is to be said of its emission.
  const receiver = resolveTerminal(study, { ...entry, role: 'receive' }, path);
  const parties = partiesOf(study);
  const interferers = withRadio(parties, 'tx', request.interferers, analysisPath(study, request, 'interferers')).filter(
    ({ terminal }) => casesOf('transmit', terminal, receiver, request).some(({ fdrDb }) => fdrDb < NO_COUPLING_DB),
  );
  const criteria = chosenCriteria(receiver.rx?.criteria ?? [], request);
  return { request, receiver, altitudeM: request.receiver?.altitudeM, criteria, parties, interferers };
}
