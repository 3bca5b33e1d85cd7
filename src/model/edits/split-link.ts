import { chainages } from '../../geo/length';
import { footOnPath } from '../../geo/plane';
import type { Position } from '../../geo/position';
import type { Draft } from '../draft';
import { isLocked, withLock, type Key, type Link, type Node } from '../elements';
import { extensiveFieldsOf, fieldValue } from '../fields';
import { SHORTEST_PIPE } from '../tolerances';

const EXTENSIVE_FIELDS = extensiveFieldsOf('link');

/** Cuts a link in two at a node that lies on it, and returns the downstream half. */
export function splitLink(draft: Draft, key: Key, node: Node): Link {
  const link = draft.link(key);
  const path = draft.path(link);
  const { segment, share: within } = footOnPath(path, node.position);
  const marks = chainages(path);
  const chainage = marks[segment] + within * (marks[segment + 1] - marks[segment]);
  const share = chainage / marks[path.length - 1];
  const bendsWhere = (keep: (offset: number) => boolean): Position[] =>
    link.bends.filter((_, i) => keep(marks[i + 1] - chainage));

  const { invertUp, invertDown } = link;
  const invert =
    invertUp === undefined || invertDown === undefined
      ? undefined
      : invertUp + (invertDown - invertUp) * share;
  const levelsLocked = isLocked(link, 'invertUp') && isLocked(link, 'invertDown');
  const part = (fraction: number): Link => {
    const shares = EXTENSIVE_FIELDS.map(
      (field) => [field, (fieldValue(link, field) ?? NaN) * fraction] as const,
    );
    return {
      ...link,
      ...Object.fromEntries(shares.filter(([, value]) => !Number.isNaN(value))),
      classes: undefined,
    };
  };

  const upper = { ...part(share), to: node.key, invertDown: invert, gateAtTo: undefined };
  const lower = {
    ...part(1 - share),
    ...draft.identify(link.kind),
    from: node.key,
    invertUp: invert,
    gateAtFrom: undefined,
    epanet: undefined,
    closed: undefined,
  };
  draft.put(
    withLock(
      { ...upper, bends: bendsWhere((offset) => offset < -SHORTEST_PIPE) },
      'invertDown',
      levelsLocked,
    ),
  );
  return draft.put(
    withLock(
      { ...lower, bends: bendsWhere((offset) => offset > SHORTEST_PIPE), startsDry: undefined },
      'invertUp',
      levelsLocked,
    ),
  );
}
