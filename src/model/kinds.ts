export const NODE_KINDS = [
  'manhole',
  'outfall',
  'lift_station',
  'junction',
  'source',
  'tank',
  'break_chamber',
] as const;
export const LINK_KINDS = ['sewer', 'force_main', 'water', 'pump', 'valve'] as const;
export const LOAD_KINDS = ['service_area', 'building'] as const;

export type NodeKind = (typeof NODE_KINDS)[number];
export type LinkKind = (typeof LINK_KINDS)[number];
export type LoadKind = (typeof LOAD_KINDS)[number];
export type Kind = NodeKind | LinkKind | LoadKind;
