import { message } from '../../i18n/messages';
import { type DemandCategory } from '../../model/field-spec';
import { type Line } from './sections';
import { identify, known, type ModelReader } from './model-reader';
import type { RawNode } from './read';

export function readJunctions(reader: ModelReader): void {
  const { nodes, units } = reader;
  const category = (line: Line, index: number, name?: string): DemandCategory => ({
    base: (line.optional(index) ?? 0) * units.flow,
    pattern: reader.patternAt(line, index + 1),
    name,
  });

  for (const line of reader.rows('JUNCTIONS')) {
    const { id, epanet } = identify(nodes, line.needs(2, 'ID Elevation Demand'));
    nodes.set(epanet.id, {
      kind: 'junction',
      id,
      ground: line.value(1) * units.length,
      epanet: { ...epanet, demands: [category(line, 2)] },
    });
  }
  const listed = new Set<RawNode>();
  for (const line of reader.rows('DEMANDS').filter(({ words }) => !/^MULTIPLY$/i.test(words[0]))) {
    const node = known(nodes, line.needs(2, 'Junction Demand'), 0);
    // The first of a junction's lines here takes the place of its demand in [JUNCTIONS].
    node.epanet.demands = [
      ...((listed.has(node) && node.epanet.demands) || []),
      category(line, 1, line.comment),
    ];
    listed.add(node);
  }
  for (const node of nodes.values())
    node.demand = node.epanet.demands?.reduce((sum, { base }) => sum + base, 0);
}

/** As in EPANET, the length of a line, and not its section, tells a reservoir from a tank. */
export function readSupplies(reader: ModelReader): void {
  const { nodes, units, curves } = reader;
  for (const line of [...reader.rows('RESERVOIRS'), ...reader.rows('TANKS')]) {
    const level = (index: number, least?: number) => line.value(index, least) * units.length;
    if (line.needs(2, 'ID Head').words.length <= 3) {
      nodes.set(line.words[0], {
        kind: 'source',
        ...identify(nodes, line, reader.patternAt(line, 2)),
        ground: level(1),
        head: level(1),
      });
      continue;
    }
    line.needs(6, 'ID Elevation InitLevel MinLevel MaxLevel Diameter');
    const [levelInitial, levelMin, levelMax, tankDiameter] = [2, 3, 4, 5].map((index) => level(index, 0));
    if (levelInitial < levelMin || levelInitial > levelMax) throw line.refuse(message('cure.tank_levels'));
    if (line.words[7] && line.words[7] !== '*') known(curves, line, 7);
    const tank = { ground: level(1), tower: 0, levelInitial, levelMin, levelMax, tankDiameter };
    nodes.set(line.words[0], { kind: 'tank', ...identify(nodes, line, line.restFrom(6)), ...tank });
  }
}
