/** A chain or a leg: by ids in cells and properties, and by names for people. */
import type { Value } from '../../../messages/values.ts';
import { entry, joined } from '../../../messages/values.ts';
import type { ChainLeg, Service } from './service.ts';
import type { Survey } from './survey.ts';

const ARROW = ' → ';

export function chainOf({ legs }: Service): string[] {
  return legs.map((leg) => leg.link.server.id);
}

export function endsOfLeg({ link }: Pick<ChainLeg, 'link'>): [string, string] {
  return [link.server.id, link.client.id];
}

export function chainCell(ids: string[]): string {
  return ids.join(ARROW);
}

export function chainWords(ids: string[]): Value {
  return joined(
    ids.map((id) => entry(id)),
    ARROW,
  );
}

function termsFor(chains: string[][]): Record<string, Value> {
  const distinct = new Map(chains.map((ids) => [chainCell(ids), ids]));
  return Object.fromEntries([...distinct].map(([cell, ids]) => [cell, chainWords(ids)]));
}

export function chainTerms({ services }: Survey): Record<string, Value> {
  return termsFor(services.map(chainOf));
}

export function legTerms({ network }: Survey): Record<string, Value> {
  return termsFor(network.links.map((link) => endsOfLeg({ link })));
}
