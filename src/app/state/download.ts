import type { Project } from '../../model/project';

/** Hands the browser a file named after the project. */
export function download({ name }: Project, ending: string, bytes: Uint8Array): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([new Uint8Array(bytes)]));
  link.download = (name.trim().slice(0, 100) || 'rasante') + ending;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export function chooseFiles(multiple: boolean, use: (files: File[]) => unknown): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple });
  input.onchange = () => use([...(input.files ?? [])]);
  input.click();
}
