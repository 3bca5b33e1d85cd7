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
  'rule.tank_not_refilled': ['Reservorio que no se recupera', 'Tank does not recover'],
  'fault.tank_not_refilled': [
    'Termina la simulación {value} más bajo, sin volver nunca a su nivel inicial.',
    'It ends the run {value} lower, and never regains its starting level.',
  ],
  'cure.tank_not_refilled': [
    'Simule más días para ver si se vacía, o refuerce su abastecimiento.',
    'Run more days to see whether it empties, or strengthen its supply.',
  ],
  'rule.supply_sunken': ['Agua muy por debajo del terreno', 'Water far below the ground'],
  'fault.supply_sunken': [
    'Su agua está {value} bajo el terreno y sale por gravedad; esa zanja no está diseñada ni presupuestada.',
    'Its water is {value} below the ground and leaves by gravity; that trench is neither designed nor priced.',
  ],
  'cure.supply_sunken': [
    'Revise su nivel y el del terreno, o prevea una bomba.',
    "Check its level and the ground's, or plan a pump.",
  ],
  'rule.valve_cavitates': ['Válvula en riesgo de cavitar', 'Valve may cavitate'],
  'fault.valve_cavitates': [
    'Disipa {value}; con su presión de salida, una válvula común resiste unos {limit}.',
    'It takes out {value}; at its outlet pressure, an ordinary valve stands about {limit}.',
  ],
  'cure.valve_cavitates': [
    'Reduzca la presión en dos etapas, o especifique una válvula anticavitación.',
    'Reduce the pressure in two stages, or specify an anti-cavitation valve.',
  ],
  'rule.chamber_head': ['Demasiada carga para una cámara', 'Too much head for one chamber'],
  'fault.chamber_head': [
    'Con su válvula cerrada recibe {value}; una cámara común rompe hasta {limit}.',
    'With its valve shut it receives {value}; an ordinary chamber breaks up to {limit}.',
  ],
  'cure.chamber_head': ['Añada otra cámara aguas arriba.', 'Add another chamber upstream.'],
  'rule.pump_oversized': ['Bomba casi sin caudal', 'Pump runs near shut-off'],
  'fault.pump_oversized': [
    'Nunca pasa de {value}, y su curva es para {limit}.',
    'It never passes more than {value}, and its curve is for {limit}.',
  ],
  'cure.pump_oversized': [
    'Elija una bomba menor: tan lejos de su punto, se calienta y vibra.',
    'Choose a smaller pump: so far from its duty point, it heats and vibrates.',
  ],
  'rule.well_overflows': ['La cámara húmeda rebosa', 'Wet well overflows'],
  'fault.well_overflows': [
    'Su nivel máximo es {value}, y el terreno está a {limit}.',
    'Its top level is {value}, and the ground is at {limit}.',
  ],
  'cure.well_overflows': [
    'Corrija su nivel máximo, o déjelo en blanco.',
    'Correct its top level, or leave it blank.',
  ],
  'rule.well_narrow': ['Cámara húmeda estrecha', 'Wet well too narrow'],
  'fault.well_narrow': [
    'Mide {value}; para sus bombas se pide {limit}.',
    'It measures {value}; {limit} is asked for its pumps.',
  ],
  'cure.well_narrow': ['Ensánchela, o deje su ancho en blanco.', 'Widen it, or leave its width blank.'],
  'rule.main_septic': ['Desagüe séptico en la impulsión', 'Sewage turns septic in the main'],
  'fault.main_septic': [
    'Con el caudal medio, el desagüe pasa {value} en la impulsión; desde {limit} forma sulfuros.',
    'At the mean flow, sewage spends {value} in the force main; beyond {limit} it forms sulphides.',
  ],
  'cure.main_septic': [
    'Acorte la impulsión, o prevea control de olores y un buzón de descarga revestido.',
    'Shorten the main, or plan odour control and a lined discharge manhole.',
  ],
  'rule.ponds_uphill': ['Segunda laguna más alta que la primera', 'Second ponds above the first'],
  'fault.ponds_uphill': [
    'El agua de las facultativas quedaría a la cota {value}, {gap} sobre la de las anaerobias.',
    "The facultative ponds' water would stand at {value}, {gap} above that of the anaerobic ones.",
  ],
  'cure.ponds_uphill': [
    'Gírelas para que el agua corra cuesta abajo.',
    'Turn them so that the water runs downhill.',
  ],
  'rule.ponds_far': ['Lagunas lejos de su descarga', 'Ponds far from their outfall'],
  'fault.ponds_far': [
    'Están a {value}, y el conducto hasta ellas no está diseñado ni presupuestado.',
    'They are {value} away, and the conduit to them is neither designed nor priced.',
  ],
  'cure.ponds_far': ['Prolongue el emisor hasta ellas.', 'Extend the sewer to them.'],
  'rule.ponds_on_slope': ['Lagunas en ladera', 'Ponds on a hillside'],
  'fault.ponds_on_slope': [
    'El terreno varía {value} dentro de una laguna, y el presupuesto lo supone llano.',
    'The ground varies by {value} across one pond, and the budget takes it for level.',
  ],
  'cure.ponds_on_slope': [
    'Busque un sitio más llano, o use más trenes.',
    'Find a flatter site, or use more trains.',
  ],
  'rule.pond_too_cold': ['Laguna anaerobia demasiado fría', 'Anaerobic pond too cold'],
  'fault.pond_too_cold': [
    'A {value} remueve menos de lo supuesto, que pide {limit}.',
    'At {value} it removes less than is assumed, which needs {limit}.',
  ],
  'cure.pond_too_cold': [
    'Reduzca su remoción: Mara da 40 % hasta 10 °C, y 2 puntos más por grado.',
    'Reduce its removal: Mara gives 40 % up to 10 °C, and 2 points more for each degree.',
  ],
} as const;
