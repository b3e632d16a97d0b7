import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { PlainCode } from '../../messages/codes.ts';
import { km2 } from '../../messages/values.ts';
import type { Path } from '../../study/paths.ts';
import type { Deployment } from '../../study/schema/deployment.ts';
import { areaKm2Of, defaultsOf, deploymentGroups } from '../forms/deployment.ts';
import { Form } from '../forms/form.tsx';
import { study } from '../state/study.ts';
import { Facts } from '../ui/blocks.tsx';
import { t } from '../words.ts';

const rounded = (value: number): number => Number(value.toPrecision(3));

/** With a band, the number is that of one channel's network, or of links with two ends each. */
function countedCode(deployment: Deployment): PlainCode {
  const kind = deployment.bandGHz && defaultsOf(study.value, deployment).kind;
  if (kind === 'imt-base' || kind === 'imt-user') return 'deployments.expected-a-channel';
  return kind === 'fixed-link' ? 'deployments.expected-links' : 'deployments.expected';
}

export function DeploymentDetail({ deployment, at }: { deployment: Deployment; at: Path }): VNode {
  const { geometry, count, densityPerKm2 = 0 } = deployment;
  const areaKm2 = useMemo(() => areaKm2Of(deployment), [geometry]);
  const facts = [
    { label: t('deployments.area'), value: km2(rounded(areaKm2)) },
    { label: t(countedCode(deployment)), value: count ?? rounded(densityPerKm2 * areaKm2) },
  ];
  return (
    <>
      <p class="lead">{t('deployments.lead')}</p>
      <Facts facts={facts} />
      <Form at={at} groups={deploymentGroups(study.value, deployment)} />
    </>
  );
}
