import { LINK_KINDS } from '../../model/kinds';
import { PLAIN_KINDS } from '../../model/systems';
import { wordsIn } from './column-names';
import { isWithin, sampleOf, titlesOf, type Layer } from './layer';
import { roughNumber } from './numbers';
import { isAmong, type ImportOptions, type Role } from './options';
import { formOf, hasLevels, roleShown, systemShown, TERRAIN, type Guess, type Mapped } from './role-evidence';
import { looseId } from './vocabulary';

/** What each layer is, from its name, its columns and how it lies against the others. */

/** Do the pipes name these points, or pass through them? */
function areOnPipes(points: Mapped, pipes: readonly Mapped[]): boolean {
  const cell = (x: number, y: number) =>
    Math.abs(x) <= 180 && Math.abs(y) <= 90
      ? `${x.toFixed(5)} ${y.toFixed(5)}`
      : `${Math.round(x / 3)} ${Math.round(y / 3)}`;
  const marks = new Set<string>();
  for (const { layer, columns } of pipes) {
    const ends = [...(columns.get('from') ?? []), ...(columns.get('to') ?? [])];
    for (const { shape, attributes } of layer.features) {
      for (const column of ends) marks.add(looseId(String(attributes[column])));
      for (const [x, y] of shape?.type === 'line' ? shape.points : []) marks.add(cell(x, y));
    }
  }
  const [id, x, y] = ['id', 'x', 'y'].map((name) => points.columns.get(name)?.[0] ?? '');
  const sample = sampleOf(points.layer.features);
  const hits = sample.filter(({ shape, attributes }) => {
    const [a, b] = shape?.type === 'point' ? shape.point : [attributes[x], attributes[y]].map(roughNumber);
    return (
      (id && marks.has(looseId(String(attributes[id])))) || marks.has(cell(a, b)) || marks.has(cell(b, a))
    );
  });
  return hits.length > 0.4 * sample.length;
}

export const layerChoice = ({ file }: Layer, { layers = {} }: ImportOptions) =>
  Object.entries(layers).findLast(([name]) => isNamed(file, name))?.[1];

export const isNamed = (file: string, name: string) =>
  file === name ||
  isWithin(file, name) ||
  file
    .replace(/ [•╱▱]$/, '')
    .split(/ › |[/\\]/)
    .some((part) => [part, ...titlesOf(part)].some((one) => one.toLowerCase() === name.toLowerCase()));

type Roles = Map<Mapped, Guess>;

const layersFrom = (roles: Roles, files: readonly string[] | undefined) =>
  [...roles.keys()].filter(({ layer }) => files?.some((file) => isWithin(layer.file, file)));

const pipesTest = (roles: Roles) => (one: Mapped) =>
  roles.get(one) === 'pipes' || isAmong(LINK_KINDS, roles.get(one));

export function guessRoles(all: readonly Mapped[], options: ImportOptions): Role[] {
  const roles: Roles = new Map(all.map((one) => [one, roleShown(one)]));
  for (const one of layersFrom(roles, options.backdropFiles)) roles.set(one, asBackdrop(one, roles.get(one)));
  takeAsStreets(roles, options);
  for (const one of layersFrom(roles, options.buildingFiles))
    roles.set(one, formOf(one) === 'line' ? 'skip' : 'building');
  takeAsTerrain(roles, options);
  for (const one of all) roles.set(one, layerChoice(one.layer, options)?.role ?? roles.get(one));
  settleLines(all, roles, options);
  settlePoints(all, roles);

  const isPipes = pipesTest(roles);
  const shown = new Set(
    all.flatMap((one) => (isPipes(one) || roles.get(one) === 'nodes' ? (systemShown(one) ?? []) : [])),
  );
  const usual = shown.has('water') && !shown.has('sewer') ? 'water' : 'sewer';
  return all.map((one) => {
    const role = roles.get(one) ?? 'skip';
    const kinds = PLAIN_KINDS[options.network ?? (one.layer.header ? 'sewer' : (systemShown(one) ?? usual))];
    return role === 'pipes' ? kinds.link : role === 'nodes' ? kinds.node : role;
  });
}

function asBackdrop(one: Mapped, role: Guess): Guess {
  if (role === 'skip' || role === 'lot') return role;
  if (formOf(one) !== 'line') return formOf(one) === 'area' ? 'lot' : 'skip';
  return role === 'street' || !one.layer.origin ? 'street' : 'lot';
}

function takeAsStreets(roles: Roles, options: ImportOptions): void {
  // A project that brings its own pipes brings its own streets.
  const lines = layersFrom(roles, options.streetFiles).filter(
    (one) => formOf(one) === 'line' && !one.layer.header && roles.get(one) !== 'terrain',
  );
  if (!lines.some((one) => roles.get(one) === 'street')) {
    const unknown = lines.filter((one) => !roles.get(one));
    for (const one of unknown.length ? unknown : lines) roles.set(one, 'street');
  }
}

function takeAsTerrain(roles: Roles, options: ImportOptions): void {
  for (const file of options.terrainFiles ?? []) {
    const layers = layersFrom(roles, [file]);
    const levelled = layers.filter(
      (one) => hasLevels(one) && (roles.get(one) === 'terrain' || formOf(one) === 'point'),
    );
    const used = levelled.length ? levelled : layers.some(hasLevels) ? layers.filter(hasLevels) : layers;
    for (const one of layers) roles.set(one, used.includes(one) ? 'terrain' : 'skip');
  }
}

/** Lines that say nothing of themselves are pipes, unless their drawing has a layer that says that it holds them. */
function settleLines(all: readonly Mapped[], roles: Roles, options: ImportOptions): void {
  const isPipes = pipesTest(roles);
  const unnamed = all.filter((one) => !roles.get(one) && formOf(one) === 'line');
  const named = all.filter((one) => isPipes(one) || roles.get(one) === 'street');
  for (const one of unnamed) {
    const sameDrawing = named.some(({ layer }) => titlesOf(layer.file)[1] === titlesOf(one.layer.file)[1]);
    roles.set(one, one.layer.origin === 'drawing' && sameDrawing ? 'lot' : 'pipes');
  }
  if (options.needsPipes && !all.some(isPipes)) {
    const meant = new Set([
      ...layersFrom(roles, options.backdropFiles),
      ...all.filter(({ layer }) => layerChoice(layer, options)?.role),
    ]);
    for (const one of all) if (roles.get(one) === 'street' && !meant.has(one)) roles.set(one, 'pipes');
  }
}

/** Points that say nothing of themselves are nodes or a survey, by whether the pipes pass through them. */
function settlePoints(all: readonly Mapped[], roles: Roles): void {
  const pipes = all.filter(pipesTest(roles));
  for (const one of all.filter((other) => !roles.get(other))) {
    const { origin, file } = one.layer;
    const isSurvey =
      hasLevels(one) &&
      (origin
        ? !/tap|tamp|rim/i.test(one.columns.get('ground_m')?.[0] ?? '')
        : TERRAIN.test(wordsIn(titlesOf(file)[0]).join(' ')));
    const areNodes = (!isSurvey && origin !== 'drawing') || areOnPipes(one, pipes);
    roles.set(one, areNodes ? 'nodes' : isSurvey ? 'terrain' : 'skip');
  }
}
