import type { Position } from '../../geo/position';
import { Draft } from '../../model/draft';
import type { Element, Key } from '../../model/elements';
import type { Kind } from '../../model/kinds';
import type { Project } from '../../model/project';
import type { OutfallInvert } from './outfall-inverts';
import type { Item, Report } from './report';

/** What the file said of a link, beyond its attributes. */
export interface Origin {
  file: string;
  /** It names its nodes, so its direction is settled. */
  named: boolean;
  /** It has a line of its own, and is not just two names. */
  drawn: boolean;
  /** It comes from a file of Rasante's own, which needs no repair. */
  own: boolean;
  /** Its kind was stated. */
  labelled: boolean;
  /** Its inverts belong to its ends, and not to whichever end turns out to be upstream. */
  tied: boolean;
  /** At its start and its end. */
  grounds: [number | undefined, number | undefined];
  /** The levels that its Z coordinates give, along it. */
  heights?: { are: 'ground' | 'invert'; at(position: Position): number | undefined };
}

/** The elements of an import, while they are being joined to each other and to the project's. */
export class Assembly {
  readonly draft: Draft;
  readonly added: Key[] = [];
  readonly origins = new Map<Key, Origin>();
  /** Nodes made at pipe ends. */
  readonly made = new Set<Key>();
  /** Nodes whose kind no file stated. */
  readonly unlabelled = new Set<Key>();
  /** The inverts that nodes gave, themselves or by their rim and depth. */
  readonly floors = new Map<Key, number>();
  readonly outfallInverts = new Map<Key, OutfallInvert>();

  constructor(
    readonly base: Project,
    readonly tolerance: number,
    readonly report: Report,
  ) {
    this.draft = new Draft(base);
  }

  add<E extends Element>(kind: Kind, id: string | undefined, rest: object, key = this.draft.newKey()): E {
    this.added.push(key);
    return this.draft.put({ key, kind, id: id ?? '', ...rest } as E);
  }

  item(key: Key): Item {
    return { name: () => this.draft.get(key)?.id ?? '', target: key };
  }
}
