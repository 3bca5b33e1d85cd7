import { RESULTS } from '../formats/result-names';
import { VALVE_TYPES, type FieldValues } from '../model/field-spec';
import { FIELD_LIST } from '../model/fields';
import { LINK_KINDS, LOAD_KINDS, NODE_KINDS } from '../model/kinds';
import { SETTINGS, type Group, type Spec } from '../model/settings';
import { inputsOf, WORK_KINDS } from '../model/works';
import { RULES } from '../standards/findings';

/** Writes the public types out from the tables that define them. The build ships the text as `contract.d.ts`. */

const union = (words: readonly string[]) => words.map((word) => `'${word}'`).join(' | ');
const object = (members: readonly string[]) => `{\n${members.join(';\n').replace(/^/gm, '  ')};\n}`;

const WORKS_TYPE = object(
  WORK_KINDS.map((kind) => `${kind}?: ${object(inputsOf(kind).map(([name]) => `${name}?: number`))}`),
);

const INPUT_TYPES: Record<keyof FieldValues, string> = {
  number: 'number',
  flag: 'boolean',
  text: 'string',
  valveType: union(VALVE_TYPES),
  curve: 'readonly (readonly [flow: number, head: number])[]',
  classes: 'readonly (readonly [start: number, material: string])[]',
  works: WORKS_TYPE,
  origin: 'object',
};

const RESULT_TYPES: Record<keyof typeof RESULTS, string> = {
  number: 'number',
  text: 'string',
  numbers: 'number[]',
  ranges: '[from: number, to: number][]',
  rules: 'Rule[]',
};

function groupType(members: Group, required: readonly string[] = []): string {
  return object(
    Object.entries(members).map(
      ([name, spec]) => `${name}${required.includes(name) ? '' : '?'}: ${settingType(spec)}`,
    ),
  );
}

function settingType(spec: Spec): string {
  switch (spec.type) {
    case 'number':
      return ['number', spec.words && union(spec.words), spec.nullable && 'null'].filter(Boolean).join(' | ');
    case 'choice':
      return union(spec.words);
    case 'text':
      return 'string';
    case 'table':
      return `readonly ${groupType(spec.columns, spec.required)}[]${spec.plain ? ` | ${settingType(spec.plain)}` : ''}`;
    case 'group':
      return groupType(spec.members);
  }
}

export function contractTypes(): string {
  const inputs = FIELD_LIST.map(({ name, type }) => `${name}?: ${INPUT_TYPES[type]} | null`);
  const results = Object.entries(RESULTS).flatMap(([type, names]) =>
    names.map((name) => `${name}?: ${RESULT_TYPES[type as keyof typeof RESULTS]} | null`),
  );
  const types = {
    Kind: union([...NODE_KINDS, ...LINK_KINDS, ...LOAD_KINDS]),
    Rule: union(Object.keys(RULES)),
    Settings: settingType(SETTINGS),
    Inputs: object(inputs),
    Results: object(results),
  };
  return Object.entries(types)
    .map(([name, type]) => `export type ${name} = ${type};\n`)
    .join('\n');
}
