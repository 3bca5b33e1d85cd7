import { unitSpelt } from './units';

/** What columns are called in Spanish, Portuguese and English, and by QEsg, Giswater, WNTR and city GIS layers. */

const SMALL_WORDS = ['de', 'del', 'da', 'do', 'of', 'la', 'el', 'em', 'en'];

export const plainName = (name: string) =>
  name
    .normalize('NFD')
    .replace(/[^A-Za-z0-9]/g, '')
    .toLowerCase();

export function wordsIn(name: string): string[] {
  const spaced = name
    .replace(/n[°º]/gi, 'nro ')
    .replace(/[Øø∅⌀]/g, ' diam ')
    .normalize('NFD')
    .replace(/\p{M}/gu, '');
  return (
    spaced
      .replace(/([a-z])([A-Z])/g, '$1 $2')
      .toLowerCase()
      .match(/[a-z0-9]+/g) ?? []
  );
}

/** Without accents, spaces, small words or its unit. */
export function bareName(column: string): string {
  const words = wordsIn(
    column
      .slice(0, 80)
      .replace(/[([][^)\]]*[)\]]/g, (note) => (unitSpelt(note) || /[/%‰]|hab/.test(note) ? ' ' : note)),
  );
  const last = words[words.length - 1];
  // "INV IN" is an inlet, not inches.
  if (
    words.length > 1 &&
    unitSpelt(last) &&
    words[0] !== 'point' &&
    (last !== 'in' || /^(d|size|pipe)/.test(words[0]))
  )
    words.pop();
  return words.filter((word, i) => i === words.length - 1 || !SMALL_WORDS.includes(word)).join('');
}

const UP =
  'up|upstream|us|ups|upstr|upper|from|start|ini|inic|inicial|inicio|arriba|aguasarriba|arr|sup|superior|mon|mont|montante|origen|origem|1|i';
const DOWN =
  'down|downstream|dn|ds|dwn|dnstr|lower|to|end|stop|fin|fim|final|abajo|aguasabajo|aba|inf|inferior|jus|jusante|destino|llegada|2|f';
const NODE = '(node|nodo|nudo|no|mh|manhole|struct(ure)?|junction|buzon|bz|bzn|pozo|camara|pv|poco)';
const NUMBER = '(id|name|nombre|nome|no|nro|num|numero|number|cod|codigo|code)';
const LEVEL = '(elev|elevation|elevacion|level|lvl|el|z)';
const INVERT = `(inv|invert)${LEVEL}?|${LEVEL}invert|il|cf|(c|cota|nivel|elev|z)?(fondo|fundo|batea|solera|radier|plantilla|arrastre)|cotacol(etor)?`;
const GROUND = `(ground|rim|top|cover|lid|surface)${LEVEL}|${LEVEL}(ground|rim)|cotater|ground|rim|gl|ct|ctn|(c|cota|nivel|elev|z)?(tapa|tampa|tampao|terreno|terrenonatural|tn|rasante|brocal)`;
const DEPTH = 'depth|prof|profcol(etor)?|profundidad|profundidade|altura|h';

const either = (end: string, what: string) => `(${end})(${what})${NODE}?|(${what})${NODE}?(${end})`;
const ends = (what: string, up: string, down: string, ...more: [string, string]) => ({
  [up]: [either(UP, what), more[0]],
  [down]: [either(DOWN, what), more[1]],
});
const nodeAt = (end: string, alone: string) => [
  `(${end})${NODE}${NUMBER}?|${NUMBER}?${NODE}${NUMBER}?(${end})|(${end})${NUMBER}`,
  alone,
];

/** Each field's patterns, the surest first. A column serves the first field that it fits. */
const PATTERNS: Readonly<Record<string, readonly string[]>> = {
  x: [
    '(coord|coordenada|utm|point|pos)?(x|este|east|easting|leste|e)(coord|utm|x)?',
    'lon|long|lng|longitude|longitud',
  ],
  y: ['(coord|coordenada|utm|point|pos)?(y|norte|north|northing|n)(coord|utm|y)?', 'lat|latitude|latitud'],
  wkt: ['wkt|wktgeom|geom|thegeom|geometry|geometria'],
  from: nodeAt(
    UP,
    'from|(tramo|buzon)?(desde|de|del)|pvm|inicio|inicial|origen|montante|upstream|aguasarriba|start',
  ),
  to: nodeAt(
    DOWN,
    'to|(tramo|buzon)?(hasta|a|al)|para|pvj|fin|final|destino|jusante|downstream|aguasabajo|end',
  ),
  x_up: [either(UP, 'x|este|east|e')],
  y_up: [either(UP, 'y|norte|north|n')],
  x_down: [either(DOWN, 'x|este|east|e')],
  y_down: [either(DOWN, 'y|norte|north|n')],
  ...ends(
    INVERT,
    'invert_up_m',
    'invert_down_m',
    'ccm|cfm|(sys)?elev1|(up|us|upstream)elev(ation)?',
    'ccj|cfj|(sys)?elev2|(down|ds|dn|downstream)elev(ation)?',
  ),
  ...ends(GROUND, 'ground_up_m', 'ground_down_m', 'ctm', 'ctj'),
  ...ends(DEPTH, 'depth_up_m', 'depth_down_m', 'prfm|(sys)?y1', 'prfj|(sys)?y2'),
  ground_m: [`(sys)?(${GROUND})${NODE}?`],
  invert_m: [`(${INVERT})${NODE}?`, `(${INVERT})(out|outlet|salida)|out(let)?(${INVERT})`],
  depth_m: [`${NODE}?(${DEPTH})${NODE}?|(sys)?ymax|maxdepth`],
  z: [`(coord|point)?${LEVEL}|cota|altitud|altitude|nivel|contour|curva|elevacao`],
  id: [
    `(connec|asset|facility|dc)id|(${NODE}|arc|pipe|link|tramo|trecho)${NUMBER}|${NUMBER}(${NODE}|tramo|trecho)`,
    `codigo|cod|code|nombre|nome|name|label|etiqueta|tramo|trecho|pipe|${NODE}|(infrastructure|unit|feature)id`,
    'p|pt|pto|punto|ponto|point|pointnumber|nro|num|numero|number|item',
    'objectid|fid|gid',
  ],
  kind: [
    'epatype',
    'arctype',
    'tipo|type|(node|pipe|link|flow|line|main)type|tipo(red|tramo|tuberia|nodo|flujo)|funcion',
  ],
  section: ['(cross|x)?(section|sect)?shape|pipeshape|forma|seccion|secao|tiposeccion'],
  diameter_mm: [
    '(diam|diametro|diameter)(int|interior|interno)|(inside|inner|internal)(diam|diameter)|di',
    '(pipe|tub|tuberia)?(d|dn|dia|diam|diametro|diameter|diametr|size)(nominal|nom|tub|tubo|tuberia|comercial)?|(nominal|nom)(diam|diameter|size)',
    'arccatid',
  ],
  material: ['matcatid|mat|(pipe|tipo)(mat|material)|material(tubo|tuberia)?'],
  manning_n: ['(n|coef)?mannings?n?', 'n'],
  hazen_c: ['(c|coef)?(hazen|hazenwilliams|hw)c?', 'c'],
  roughness: ['roughness|rugosidad|rugosidade'],
  surveyed_length_m: ['(pipe)?(length|len|longitud|long|l|comprimento|extensao|ext|distancia)(tramo|2d)?'],
  population: [
    'poblacion|populacao|habitantes|hab|pob|pop|people|personas|inhabitants|(poblacion|pob|pop)(final|futura|diseno)',
  ],
  inflow_lps: ['inflow|aporte|(caudal|q|vazao)(puntual|concentrad[oa])|qconcfim'],
  demand_lps: ['(base)?(demand|demanda)(base)?'],
  starts_dry: ['pontaseca|arranque'],
  head_m: ['basehead|totalhead|cotaagua|nivelagua'],
  depth_min_m: ['minlevel'],
  depth_max_m: ['maxlevel'],
  depth_initial_m: ['init(ial)?level'],
  minor_loss_k: ['minorloss'],
  check_valve: ['cv'],
  closed: ['init(ial)?status'],
  pump_power_kw: ['power|potencia'],
};

export const NAME_PATTERNS = new Map(
  Object.entries(PATTERNS).map(([field, patterns]) => [
    field,
    patterns.map((pattern) => new RegExp(`^(${pattern})$`)),
  ]),
);

/** How many different fields a row of cells names, to tell a header from data. */
export function fieldsNamedBy(cells: readonly string[]): number {
  const fields = cells.slice(0, 100).flatMap((cell) => {
    const name = bareName(cell);
    if (name === 'id' || name === 'kind') return name;
    return (
      [...NAME_PATTERNS].find(([, patterns]) => patterns.some((pattern) => pattern.test(name)))?.[0] ?? []
    );
  });
  return new Set(fields).size;
}

export const looksLikeInvert = (column: string) =>
  /fon(d|\d|$)|fundo|inv(ert|in|out|\d|$)|batea|solera|^cf/.test(bareName(column));
export const looksLikeLevel = (column: string) =>
  looksLikeInvert(column) || /cota|elev|clave|crown|rim|prof|depth/.test(bareName(column));
