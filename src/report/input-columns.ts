import type { Element } from '../model/elements';
import { fieldValue, isNumberField, listedFields } from '../model/fields';
import type { Kind } from '../model/kinds';
import type { Column } from './table';
import { unitOfField } from './units';

/** The numbers that the table of fields lists for the table of a plain kind. */
export const inputColumns = (kind: Kind): Column<{ element: Element }>[] =>
  listedFields('table', kind).flatMap((field) =>
    isNumberField(field)
      ? { name: field, unit: unitOfField(field), value: ({ element }) => fieldValue(element, field) }
      : [],
  );
