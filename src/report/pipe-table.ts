import type { Results } from '../design/results';
import type { Translator } from '../i18n/translator';
import { networkOf } from '../model/network';
import type { Project } from '../model/project';
import type { System } from '../model/systems';
import { sewerTable } from './sewer-table';
import type { Table } from './table';
import { waterLinkTable } from './water-tables';

/** The network to show when only one can be: the sewers, unless there is only water. */
export function mainSystem(project: Project): System {
  const has = (kind: string) => networkOf(project).links.some((link) => link.kind === kind);
  return has('water') && !has('sewer') ? 'water' : 'sewer';
}

/** Hands one network's table of pipes to something that takes any table. */
export function withPipeTable<Made>(
  project: Project,
  results: Results | undefined,
  translator: Translator,
  system: System,
  use: <Row>(table: Table<Row>) => Made,
): Made {
  return system === 'water'
    ? use(waterLinkTable(project, results, translator))
    : use(sewerTable(project, results, translator));
}
