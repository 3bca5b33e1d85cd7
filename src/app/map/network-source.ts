import type { Feature } from 'geojson';
import type { GeoJSONSource } from 'maplibre-gl';
import { areSameInputs } from '../../design/cache';
import type { Key } from '../../model/elements';
import { collection } from './features';
import { lookOf, type Scene } from './network-features';

/** The page is let go after this long, to answer the user. */
const SLICE_MS = 25;
/** Past this many changes, the map takes the whole network sooner than the differences. */
const MOST_CHANGES = 4000;
const IDS_EACH = 4096;

interface Drawn {
  from: readonly unknown[];
  features: Feature[];
}

const pause = () => new Promise((resolve) => setTimeout(resolve));

/** Keeps the map's network in step with a scene, redrawing only the elements whose look has changed. */
export class NetworkSource {
  private readonly drawn = new Map<Key, Drawn>();
  private turn = 0;

  constructor(private readonly source: () => GeoJSONSource | undefined) {}

  /** A later scene stops an earlier one, which has then changed nothing. */
  async show(scene: Scene): Promise<void> {
    const turn = ++this.turn;
    const { nodes, links, loads } = scene.network;
    const changed: [Key, Drawn][] = [];
    const present = new Set<Key>();
    // A large network starts in a task of its own, since the edit has had the first.
    let due = links.length > MOST_CHANGES ? 0 : performance.now() + SLICE_MS;
    for (const element of [...links, ...nodes, ...loads]) {
      const { from, draw } = lookOf(scene, element);
      const last = this.drawn.get(element.key);
      if (!last || !areSameInputs(last.from, from)) {
        const features = draw();
        features.forEach((feature, i) => (feature.id = element.key * IDS_EACH + i));
        changed.push([element.key, { from, features }]);
      }
      if (present.add(element.key).size % 256 || performance.now() < due) continue;
      await pause();
      if (turn !== this.turn) return;
      due = performance.now() + SLICE_MS;
    }

    const gone = [...this.drawn.keys()].filter((key) => !present.has(key));
    const isWhole = gone.length + changed.length > Math.min(MOST_CHANGES, this.drawn.size / 2);
    const remove = isWhole
      ? []
      : [...gone, ...changed.map(([key]) => key)].flatMap((key) => this.drawn.get(key)?.features ?? []);
    for (const key of gone) this.drawn.delete(key);
    for (const [key, drawn] of changed) this.drawn.set(key, drawn);
    const add = changed.flatMap(([, { features }]) => features);
    if (isWhole)
      this.source()?.setData(collection([...this.drawn.values()].flatMap(({ features }) => features)));
    else if (remove.length + add.length)
      this.source()?.updateData({ remove: remove.map(({ id = NaN }) => id), add });
  }
}
