import type { Feature } from 'geojson';
import { findingsOf, type Results, pipeResult, type PipeResult } from '../../design/results';
import type { WaterState } from '../../design/water/results';
import { along } from '../../geo/length';
import { bearing } from '../../geo/plane';
import type { Position } from '../../geo/position';
import type { Translator } from '../../i18n/translator';
import { isLink, isNode, type Element, type Link, type Node } from '../../model/elements';
import type { Network } from '../../model/network';
import { isPlainNode, systemOf, systemOfKind, type System } from '../../model/systems';
import { figure, quantity, UNITS, type Unit } from '../../report/units';
import { sizeLabel } from '../../report/format-results';
import { statusOf, type Status, type Finding } from '../../standards/findings';
import { FORCE_MAIN, NO_VALUE, type Colouring } from './colouring';
import { feature } from './features';

/** A pipe with less flow than this gets no arrow. */
const LEAST_FLOW = 5e-6;
const LONGEST_LABEL = 24;
const short = (id: string) => (id.length > LONGEST_LABEL ? `${id.slice(0, LONGEST_LABEL)}…` : id);
const ONE_PLACE = { digits: 1 };
const TWO_PLACES = { digits: 2 };

export interface Scene {
  network: Network;
  results?: Results;
  /** The network in front. The other is drawn faint, with its findings and nothing else. */
  system: System;
  state?: WaterState;
  colouring: Colouring;
  translator: Translator;
}

const UNDESIGNED = { sewer: '#8a6a42', water: '#2f83c0' };
const FAINT = { sewer: '#b9a58c', water: '#8fc3e6' };

/** How an element looks: all that its features are drawn from, which is quick to list, and the drawing of them. */
export interface Look {
  from: readonly unknown[];
  draw(): Feature[];
}

export function lookOf(scene: Scene, element: Element): Look {
  const status = statusOf(scene.results && findingsOf(scene.results, element.key));
  if (isLink(element)) return linkLook(scene, element, status);
  if (isNode(element)) return nodeLook(scene, element, status);
  return {
    from: [element, status],
    draw: () =>
      status === 'pass' ? [] : [feature('Point', scene.network.path(element)[0], { mark: 'load', status })],
  };
}

/** All that a link's features are drawn from, besides the link itself. */
interface LinkFacts extends PipeResult {
  own: System;
  status: Status;
  colour: string;
  flow?: number;
  /** Its findings that have a place along it. */
  spots: readonly Finding[];
}

function linkLook(scene: Scene, link: Link, status: Status): Look {
  const { network, results, system, state, translator } = scene;
  const own = systemOf(network, link) ?? system;
  const pipe = pipeResult(results, link.key);
  const { size, slope, length, startsDry, pumped } = pipe;
  const flow = own === 'water' ? state?.links.get(link.key)?.flow : pumped?.flow;
  const colour = linkColour(scene, link, own, status);
  const spots =
    results && status !== 'pass' ? findingsOf(results, link.key).filter(({ chainage }) => chainage) : [];
  const from = [
    link,
    network.node(link.from),
    network.node(link.to),
    status,
    system,
    translator,
    colour,
    size?.diameter,
    size?.nominal,
    slope,
    length,
    startsDry,
    flow,
    pumped,
    ...spots.flatMap(({ chainage, value }) => [chainage, value]),
  ];
  return { from, draw: () => drawLink(scene, link, { ...pipe, own, status, colour, flow, spots }) };
}

function linkColour({ results, colouring }: Scene, link: Link, own: System, status: Status): string {
  if (link.kind === 'force_main') return FORCE_MAIN;
  return results ? (colouring.colourOf(link, status) ?? NO_VALUE) : UNDESIGNED[own];
}

function drawLink({ network, system, translator }: Scene, link: Link, facts: LinkFacts): Feature[] {
  const { own, status, pumped, spots, length = 1 } = facts;
  const path = network.path(link);
  const device = (share: number, kind: string, rest = {}) =>
    feature('Point', along(path, share), { mark: 'device', kind, ...rest });
  const bar = ([start, next]: readonly Position[], mark: string) =>
    feature('Point', start, { mark, bearing: bearing(start, next) });
  const marks =
    pumped?.valves?.map(({ kind, chainage }) => device((chainage - pumped.start) / pumped.length, kind)) ??
    [];
  if (link.kind === 'pump' || link.kind === 'valve')
    marks.push(device(0.5, link.kind, { bearing: bearing(path[0], path[1]) }));
  if (own !== system && !pumped)
    return [feature('LineString', path, { behind: true, status, colour: FAINT[own], weight: 0.6 }), ...marks];
  for (const { chainage = 0, value, severity } of spots) {
    const pressure = `P ${quantity(translator, value, UNITS.head)}`;
    marks.push(
      feature('Point', along(path, chainage / length), { mark: 'spot', status: severity, pressure }),
    );
  }
  if (facts.startsDry) marks.push(bar(path, 'dry'));
  if (link.gateAtFrom) marks.push(bar(path, 'gate'));
  if (link.gateAtTo) marks.push(bar(path.toReversed(), 'gate'));
  return [feature('LineString', path, lineProperties(translator, link, facts)), ...marks];
}

function lineProperties(translator: Translator, link: Link, facts: LinkFacts): Record<string, unknown> {
  const { own, status, colour, size, length, slope, flow, spots } = facts;
  const rough = (value: number | undefined, unit: Unit) =>
    value !== undefined && quantity(translator, value, { ...unit, ...ONE_PLACE });
  const sizeText = size ? sizeLabel(size, translator) : short(link.specialSection ?? '');
  const properties: Record<string, unknown> = {
    id: short(link.id),
    status,
    existing: !!link.existing || !!link.closed,
    colour,
    weight: Math.min(2.4, Math.max(0.75, ((size?.diameter ?? 0.15) / 0.15) ** 0.8)),
    size: sizeText,
    isSpotted: spots.length > 0,
    label: [
      sizeText,
      rough(length, UNITS.length),
      rough(slope, UNITS.slope) || rough(flow && Math.abs(flow), UNITS.flow),
    ]
      .filter(Boolean)
      .join('  '),
  };
  if (own === 'sewer' || (length !== undefined && Math.abs(flow ?? 0) > LEAST_FLOW))
    properties.turn = (flow ?? 0) < 0 ? 180 : 0;
  return properties;
}

function nodeLook(
  { network, results, system, state, colouring, translator }: Scene,
  node: Node,
  status: Status,
): Look {
  const kind = node.hydrant ? 'hydrant' : isPlainNode(node.kind) ? 'plain' : node.kind;
  const isBehind = systemOfKind(node.kind) !== system && !results?.stations.has(node.key);
  const { ground, invert } = results?.nodes.get(node.key) ?? node;
  const pressure = state?.nodes.get(node.key)?.pressure;
  const backedUp = results && surchargeLevel(network, results, node);
  const colour = (results && colouring.colourOf(node, status)) ?? '#fff';

  function draw(): Feature[] {
    if (isBehind) return [feature('Point', node.position, { behind: true, kind, status })];
    const level = (value?: number) => figure(translator, value, { ...UNITS.level, ...TWO_PLACES });
    const second =
      systemOfKind(node.kind) === 'water'
        ? `P ${quantity(translator, pressure, UNITS.head)}`
        : `${translator.t('map.invert')} ${level(invert)}`;
    return [
      feature('Point', node.position, {
        id: short(node.id),
        kind,
        status,
        colour,
        levels: `${translator.t('map.ground')} ${level(ground)}\n${second}${backedUp === undefined ? '' : `\n${translator.t('map.water')} ${level(backedUp)}`}`,
      }),
    ];
  }
  return { from: [node, status, isBehind, translator, colour, ground, invert, pressure, backedUp], draw };
}

/** The water level of a node in which it stands above the crown of a pipe. Elsewhere it would only crowd the map. */
function surchargeLevel(network: Network, { nodes, sewers }: Results, { key }: Node): number | undefined {
  const level = nodes.get(key)?.waterLevel ?? -Infinity;
  const isCovered = (link: Link) => {
    const laid = sewers.get(link.key)?.laid;
    return laid && level > (link.to === key ? laid.invertDown : laid.invertUp) + laid.size.diameter;
  };
  return network.linksAt(key).some(isCovered) ? level : undefined;
}
