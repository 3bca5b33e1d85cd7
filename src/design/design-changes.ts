import type { Key } from '../model/elements';
import type { Project } from '../model/project';
import { appliesTo, CHOSEN_NUMBERS, type ChosenNumber, type ChosenValues } from '../model/saved-design';
import type { InputName, WorkKind } from '../model/works';
import { LEVEL_TOLERANCE } from '../standards/sewer-checks';
import { recordDesign } from './record-design';
import type { Results } from './results';

/** One value that a redesign would change. `now` is undefined where the element can no longer be designed. */
export type DesignChange = { key: Key } & (
  | { field: 'size'; saved: ChosenValues; now?: ChosenValues }
  | { field: ChosenNumber; saved: number; now?: number }
  | { field: 'work'; work: WorkKind; input: InputName; saved: number; now?: number }
);

/** Flows, volumes and areas within this share of each other are the same. */
const SAME_SHARE = 1e-4;

/** Where these results differ from the design that their project was saved with. */
export function designChanges(project: Project, results: Results): DesignChange[] {
  if (!project.savedDesign) return [];
  const redesigned = new Map(recordDesign(project, results).elements.map((one) => [one.key, one]));
  return project.savedDesign.elements.flatMap((saved) => {
    const element = project.elements.get(saved.key);
    if (!element || !appliesTo(saved, element)) return [];
    const now = redesigned.get(saved.key);
    return [...sizeChanges(saved, now), ...numberChanges(saved, now), ...workChanges(saved, now)];
  });
}

function differs(saved: number, now: number | undefined, tolerance = SAME_SHARE * Math.abs(saved)): boolean {
  return now === undefined || Math.abs(now - saved) > tolerance;
}

function sizeChanges(saved: ChosenValues, now: ChosenValues | undefined): DesignChange[] {
  if (saved.diameter === undefined) return [];
  const classesOf = (values?: ChosenValues) =>
    values?.classes?.map(([start, material]) => `${Math.round(start)} ${material}`).join();
  const isChanged =
    differs(saved.diameter, now?.diameter) ||
    saved.material !== now?.material ||
    classesOf(saved) !== classesOf(now);
  return isChanged ? [{ key: saved.key, field: 'size', saved, now }] : [];
}

function numberChanges(values: ChosenValues, redesigned: ChosenValues | undefined): DesignChange[] {
  return CHOSEN_NUMBERS.flatMap((field) => {
    const saved = values[field];
    const now = redesigned?.[field];
    const tolerance = field === 'invertUp' || field === 'invertDown' ? LEVEL_TOLERANCE : undefined;
    if (field === 'diameter' || saved === undefined || !differs(saved, now, tolerance)) return [];
    return { key: values.key, field, saved, now };
  });
}

function workChanges(
  { key, works = {} }: ChosenValues,
  redesigned: ChosenValues | undefined,
): DesignChange[] {
  return (Object.keys(works) as WorkKind[]).flatMap((work) =>
    (Object.entries(works[work] ?? {}) as [InputName, number][]).flatMap(([input, saved]) => {
      const now = redesigned?.works?.[work]?.[input];
      return differs(saved, now) ? { key, field: 'work' as const, work, input, saved, now } : [];
    }),
  );
}
