import * as v from 'valibot';
import { FLOW_UNITS } from '../model/settings';

/** The structured values that both GeoJSON and the project file carry. */

export const finite = v.pipe(v.number(), v.finite());
const line = v.pipe(v.string(), v.regex(/^[^\r\n]*$/));

export const curveSchema = v.array(v.tuple([finite, finite]));

export const fromModelSchema = v.object({
  id: line,
  demands: v.optional(
    v.array(v.object({ base: finite, pattern: v.optional(line), name: v.optional(v.string()) })),
  ),
  rest: v.optional(line),
  comment: v.optional(v.string()),
});

export const modelFileSchema = v.object({
  flowUnits: v.picklist(FLOW_UNITS as readonly string[]),
  pressureUnit: v.pipe(finite, v.gtValue(0)),
  sections: v.array(v.object({ name: line, lines: v.array(line) })),
});

export const classesSchema = v.array(v.tuple([finite, v.string()]));
