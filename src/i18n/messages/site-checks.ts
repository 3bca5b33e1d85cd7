export const SITE_CHECKS = {
  'rule.sewers_clash': ['Colectores que chocan', 'Sewers clash'],
  'fault.sewers_clash': [
    'Cruza el colector {other} con {value} de luz entre tubos; hacen falta {limit}.',
    'It crosses sewer {other} with {value} clear between the pipes; {limit} is needed.',
  ],
  'cure.sewers_clash': [
    'Únalos en un buzón, cambie el trazo o fije las cotas del tramo nuevo.',
    'Join them at a manhole, change the route, or lock the inverts of the new pipe.',
  ],
  'rule.manholes_overlap': ['Buzones superpuestos', 'Manholes overlap'],
  'fault.manholes_overlap': [
    'Mide {value}, y sus dos buzones ocupan {limit}.',
    'It is {value} long, and its two manholes take up {limit}.',
  ],
  'cure.manholes_overlap': [
    'Una los dos buzones en uno, o sepárelos.',
    'Merge the two manholes, or move them apart.',
  ],
  'rule.sharp_turn': ['Giro brusco en el buzón', 'Sharp turn in the manhole'],
  'fault.sharp_turn': [
    'El caudal de {other} gira {value}; a su velocidad, una canaleta guía hasta {limit}.',
    'The flow from {other} turns through {value}; at its velocity, a channel guides up to {limit}.',
  ],
  'cure.sharp_turn': [
    'Reparta el giro en dos buzones, o llegue con una caída.',
    'Share the turn between two manholes, or arrive with a drop.',
  ],
  'rule.main_through_manhole': ['Tubería de agua a través de un buzón', 'Water main through a manhole'],
  'fault.main_through_manhole': [
    'Pasa a {value} del centro del buzón {other}, cuyo muro llega a {limit}.',
    'It passes {value} from the centre of manhole {other}, whose wall reaches {limit}.',
  ],
  'cure.main_through_manhole': [
    'Desvíe la tubería o mueva el buzón.',
    'Reroute the main, or move the manhole.',
  ],
  'rule.force_main_crossing': ['Cruce con una impulsión de desagüe', 'Crosses a sewage force main'],
  'fault.force_main_crossing': [
    'Cruza la impulsión {other}, y ambas se suponen al mismo recubrimiento.',
    'It crosses force main {other}, and both are taken to lie at the same cover.',
  ],
  'cure.force_main_crossing': [
    'Detalle el cruce con el agua por encima, o protéjalo.',
    'Detail the crossing with the water main on top, or protect it.',
  ],
} as const;
