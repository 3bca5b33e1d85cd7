import type { Design, Loading } from './problem';
import type { Trial } from './trial';

const MOST_ROUNDS = 60;
/** Head loss falls about as this power of the diameter. */
const LOSS_POWER = 4.87;

/**
 * Enlarges pipes until every case is met, and says whether it was. The cases that needed it are added to
 * `binding`. The design is changed in place.
 */
export function repair(
  trial: Trial,
  design: Design,
  binding: Set<Loading>,
  loadings = trial.problem.loadings,
): boolean {
  for (let pass = 0, changed = true; changed; pass++) {
    if (pass > 5) return false;
    changed = false;
    for (const loading of loadings) {
      for (let round = 0; trial.shortfall(design, loading, true) > 0; round++) {
        if (round > MOST_ROUNDS || !enlarge(trial, design, loading)) return false;
        binding.add(loading);
        // Enlarging for one case can draw water from another's nodes.
        changed = loadings.length > 1;
      }
    }
  }
  return true;
}

/** For each node that lacks head, worst first, takes the steps on its supply path that buy most head for least. */
function enlarge(trial: Trial, design: Design, loading: Loading): boolean {
  const { links, supplies } = trial.problem;
  const { heads, linksAt } = trial;
  const flows = trial.readFlows();
  const upstreamEnd = (link: number) => (flows[link] > 0 ? links[link].from : links[link].to);
  const inflows = (node: number) => linksAt[node].filter((link) => flows[link] && upstreamEnd(link) !== node);
  const canGrow = (link: number) => design[link] + 1 < links[link].choices.length;
  const losses = Float64Array.from(links, ({ from, to }) => Math.abs(heads[from] - heads[to]));
  const gained = new Float64Array(links.length);
  const gainOf = (link: number) => {
    const { choices } = links[link];
    return (
      (losses[link] - gained[link]) *
      (1 - (choices[design[link]].diameter / choices[design[link] + 1].diameter) ** LOSS_POWER)
    );
  };
  const worth = (link: number) => {
    const { choices } = links[link];
    return gainOf(link) / Math.max(1e-9, choices[design[link] + 1].cost - choices[design[link]].cost);
  };
  let changed = false;
  const grow = (link: number) => {
    const gain = gainOf(link);
    gained[link] += gain;
    design[link]++;
    changed = true;
    return gain;
  };
  const best = (among: number[]) =>
    among
      .filter(canGrow)
      .reduce<number | undefined>((a, b) => (a === undefined || worth(b) > worth(a) ? b : a), undefined);

  const tooFast =
    loading === trial.problem.loadings[0]
      ? [...links.keys()].filter((link) => trial.excess(design, link) > 0)
      : [];
  for (const link of tooFast) {
    // A pipe that cannot grow is relieved by those around it.
    const relief = canGrow(link) ? link : best([...linksAt[links[link].from], ...linksAt[links[link].to]]);
    if (relief !== undefined) grow(relief);
  }

  const mainInflow = linksAt.map((_, node) =>
    inflows(node).reduce((a, b) => (a < 0 || Math.abs(flows[b]) > Math.abs(flows[a]) ? b : a), -1),
  );
  for (const supply of supplies) mainInflow[supply] = -1;
  const lacks = lacksOf(trial, loading);
  const lack = (node: number) => lacks[node];
  const short = [...heads.keys()].filter((node) => lack(node) > 0).sort((a, b) => lack(b) - lack(a));
  for (const node of short) {
    const path: number[] = [];
    for (let at = node; mainInflow[at] >= 0 && path.length < links.length; at = upstreamEnd(mainInflow[at])) {
      // No pipe above a reducing valve that is holding its head can raise the heads below.
      if (heads[at] >= links[mainInflow[at]].cap - 0.001) break;
      path.push(mainInflow[at]);
    }
    let lacking = path.reduce((left, link) => left - gained[link], lack(node));
    for (let link = best(path); lacking > 0 && link !== undefined && gainOf(link) > 1e-5; link = best(path))
      lacking -= grow(link);
  }
  if (changed || !short.length) return changed;

  // The main paths are at their largest, so the other ways in must grow.
  const upstream = new Set(short);
  for (const node of upstream) for (const link of inflows(node)) upstream.add(upstreamEnd(link));
  const others = [...upstream]
    .flatMap(inflows)
    .filter(canGrow)
    .filter((link) => gainOf(link) > 1e-4);
  for (const link of others.sort((a, b) => worth(b) - worth(a)).slice(0, 1 + (others.length >> 2)))
    grow(link);
  return changed;
}

/** The head that each node lacks. What a crest lacks goes to its link's lower end, whose path passes over it. */
function lacksOf(trial: Trial, { required, crests }: Loading): Float64Array {
  const { heads, problem } = trial;
  const lacks = required.map((head, node) => head - heads[node]);
  for (const crest of crests) {
    const { from, to } = problem.links[crest.link];
    const lower = heads[from] < heads[to] ? from : to;
    // A main that runs into a floating tank can only be helped from above.
    const node = problem.supplies.includes(lower) ? from + to - lower : lower;
    lacks[node] = Math.max(lacks[node], crest.head - trial.headAt(crest));
  }
  return lacks;
}

/** Takes pipes down a size while the binding cases hold, the greatest saving first, within a number of solves. */
export function trim(trial: Trial, design: Design, binding: Iterable<Loading>, solves: number): void {
  const { links } = trial.problem;
  const limit = trial.solves + solves;
  const saving = (link: number) =>
    design[link] ? links[link].choices[design[link]].cost - links[link].choices[design[link] - 1].cost : 0;
  const loadings = [...binding];
  for (let open = [...links.keys()]; open.length;) {
    open = open.filter((link) => saving(link) > 0).sort((a, b) => saving(b) - saving(a));
    open = open.filter((link) => {
      if (trial.solves >= limit) return false;
      design[link]--;
      const holds = loadings.every((loading) => !trial.shortfall(design, loading));
      if (!holds) design[link]++;
      return holds;
    });
  }
}
