import type { Key, Node } from '../model/elements';
import { finding } from '../standards/findings';
import type { Job } from './job';
import type { Work } from './works/work';

/** What a scheme needs and its budget lacks. */
export interface Omissions {
  /** New tanks, sources and booster pumps that no work prices. */
  unpriced: Key[];
  /** New outfalls at which nothing treats the sewage. */
  untreated: Key[];
}

/** Finds what is missing from the total, and says so on each element that is surely to be built. */
export function findOmissions({ network, findings }: Job, works: readonly Work[]): Omissions {
  const priced = new Set(works.filter(({ items }) => items.length).map(({ node }) => node));
  const isUsed = ({ key, existing }: Node) => !existing && network.linksAt(key).length > 0;
  const supplies = network.nodes.filter(
    (node) => (node.kind === 'tank' || node.kind === 'source') && isUsed(node),
  );
  const boosters = network.links.filter(({ kind, existing }) => kind === 'pump' && !existing);
  const unpriced = [...supplies, ...boosters].filter(({ key }) => !priced.has(key));
  // A source at a given head may be only a connection to a main that exists.
  for (const one of unpriced)
    if (one.kind !== 'source' || one.head === undefined) findings.push(finding('not_priced', one.key));
  const outfalls = network.nodes.filter(
    (node) => node.kind === 'outfall' && !node.works?.ponds && isUsed(node),
  );
  return { unpriced: unpriced.map(({ key }) => key), untreated: outfalls.map(({ key }) => key) };
}
