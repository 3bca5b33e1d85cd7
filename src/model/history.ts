import { applyPatch, isEmpty, type Change } from './change';
import type { Project } from './project';

export interface History {
  project: Project;
  done: readonly Change[];
  undone: readonly Change[];
}

export function startHistory(project: Project): History {
  return { project, done: [], undone: [] };
}

export function commit(history: History, change: Change): History {
  if (isEmpty(change)) return history;
  return { project: applyPatch(history.project, change.after), done: [...history.done, change], undone: [] };
}

export function undo(history: History): History {
  const { project, done, undone } = history;
  const change = done.at(-1);
  if (!change) return history;
  return {
    project: applyPatch(project, change.before),
    done: done.slice(0, -1),
    undone: [...undone, change],
  };
}

export function redo(history: History): History {
  const { project, done, undone } = history;
  const change = undone.at(-1);
  if (!change) return history;
  return { project: applyPatch(project, change.after), done: [...done, change], undone: undone.slice(0, -1) };
}
