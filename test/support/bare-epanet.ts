import {
  CountType,
  InitHydOption,
  LinkProperty,
  NodeProperty,
  NodeType,
  Project,
  Workspace,
} from 'epanet-js';

let loading;

/**
 * Solves a file with the toolkit alone, from a cold start. Pressures are in metres; the rest is in the file's
 * units. With `hours`, the nodes are those at that hour.
 */
export async function bareSolve(bytes, hours = 0) {
  const workspace = await (loading ??= new Promise((resolve) => {
    const made = new Workspace();
    made.loadModule().then(() => resolve(made));
  }));
  const model = new Project(workspace);
  workspace.writeFile('bare.inp', bytes);
  const { warn } = console;
  console.warn = () => {};
  model.open('bare.inp', 'bare.rpt', '');
  model.openH();
  model.initH(InitHydOption.InitFlow);
  while (model.runH() < hours * 3600 && model.nextH() > 0);
  console.warn = warn;
  const metres = model.getFlowUnits() < 5 ? 0.3048 : 1;
  const [heads, levels] = [NodeProperty.Head, NodeProperty.Elevation].map((code) =>
    model.getNodeValues(code),
  );
  const [flows, velocities, lengths, diameters] = ['Flow', 'Velocity', 'Length', 'Diameter'].map((name) =>
    model.getLinkValues(LinkProperty[name]),
  );
  const solved = {
    nodes: new Map(
      heads.map((head, i) => [
        model.getNodeId(i + 1),
        { pressure: (head - levels[i]) * metres, isJunction: model.getNodeType(i + 1) === NodeType.Junction },
      ]),
    ),
    links: new Map(
      flows.map((flow, i) => [
        model.getLinkId(i + 1),
        { flow, velocity: velocities[i], length: lengths[i], diameter: diameters[i] },
      ]),
    ),
    counts: ['PatCount', 'CurveCount', 'ControlCount', 'RuleCount'].map((name) =>
      model.getCount(CountType[name]),
    ),
  };
  model.closeH();
  model.close();
  return solved;
}
