import type { Element } from '../elements';
import type { Family } from '../field-spec';
import { extensiveFieldsOf, fieldValue, type Attributes } from '../fields';

/** The sums of a family's extensive fields over several elements, so that merging loses no people and no flow. */
export function pooled<Of extends Family>(family: Of, elements: readonly Element[]): Attributes<Of> {
  const sums = extensiveFieldsOf(family).map((field) => {
    const values = elements.flatMap((element) => fieldValue(element, field) ?? []);
    return [field, values.length ? values.reduce((sum, value) => sum + value) : undefined];
  });
  return Object.fromEntries(sums);
}
