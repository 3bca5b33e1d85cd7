export const LAYOUT = {
  'layout.noStreets': [
    'No hay calles que seguir. Importe sus ejes como líneas, o dibújelos.',
    'There are no streets to follow. Import their centre lines, or sketch them.',
  ],
  'layout.noTerrain': [
    'Ninguna calle tiene terreno debajo. Cargue un terreno que las cubra (--terrain), y compruebe que ambos caen en el mismo lugar.',
    'No street has terrain under it. Load terrain that covers them (--terrain), and check that both lie in the same place.',
  ],
  'layout.endTooFar': [
    'La descarga o el reservorio en {place} (longitud, latitud) está a más de {reach} km de toda calle. Revise el orden de sus coordenadas y su sistema (--crs).',
    'The outfall or tank at {place} (longitude, latitude) is more than {reach} km from any street. Check the order of its coordinates and their system (--crs).',
  ],
  'layout.unreached.sewer': [
    '{length} m de calles no se conectan con ninguna descarga y quedan sin alcantarillado, desde {place}. Añada allí una descarga, o una calle que las una.',
    '{length} m of streets connect to no outfall and get no sewer, starting at {place}. Add an outfall there, or a street that joins them.',
  ],
  'layout.unreached.water': [
    '{length} m de calles no se conectan con ningún reservorio y quedan sin agua, desde {place}. Añada allí un reservorio, o una calle que las una.',
    '{length} m of streets connect to no tank and get no main, starting at {place}. Add a tank there, or a street that joins them.',
  ],
  'layout.unreachedLoads': [
    '{count} {count|edificación o área da|edificaciones o áreas dan} a esas calles; su caudal se carga a la tubería más cercana: {list}.',
    '{count} {count|building or area is|buildings or areas are} on those streets; their flow is put on the nearest pipe: {list}.',
  ],
  'layout.offTerrain': [
    '{length} m de calles quedan fuera del terreno y sin tubería, desde {place}. Cargue un terreno que las cubra.',
    '{length} m of streets lie off the terrain and get no pipe, starting at {place}. Load terrain that covers them.',
  ],
  'layout.far': [
    '{count} {count|edificación o área está|edificaciones o áreas están} a más de {limit} m de toda calle; su caudal se carga a la tubería más cercana: {list}.',
    '{count} {count|building or area is|buildings or areas are} more than {limit} m from any street; their flow is put on the nearest pipe: {list}.',
  ],
  'layout.noPeople': [
    'No hay población, así que todo se dimensionó con los mínimos de la norma. Indíquela y trace de nuevo.',
    "There is no population, so everything is sized to the code's minimums. Give one and lay out again.",
  ],
  'layout.suggested.outfall': [
    'Descarga sugerida en el punto más bajo: {list}. Compruebe que allí se puede descargar.',
    'Outfall suggested at the lowest point: {list}. Check that sewage can be discharged there.',
  ],
  'layout.suggested.tank': [
    'Reservorio sugerido en el punto más alto: {list}.',
    'Tank suggested at the highest point: {list}.',
  ],
  'layout.sewers': [
    '{length} km de alcantarillado con {count} {count|buzón|buzones}.',
    '{length} km of sewers with {count} {count|manhole|manholes}.',
  ],
  'layout.stations': [
    '{count} {count|estación|estaciones} de bombeo: {list}.',
    '{count} lift {count|station|stations}: {list}.',
  ],
  'layout.mains': [
    '{length} km de red de agua con {valves} {valves|válvula|válvulas} y {hydrants} {hydrants|hidrante|hidrantes}.',
    '{length} km of water mains with {valves} {valves|valve|valves} and {hydrants} {hydrants|hydrant|hydrants}.',
  ],
  'layout.saving': [
    'El alcantarillado cuesta {percent} % menos que por el camino más corto.',
    'The sewers cost {percent} % less than by the shortest paths.',
  ],
  'layout.working': ['Trazando la red', 'Laying out the network'],
  'layout.title': ['Trazar desde las calles', 'Lay out from streets'],
  'layout.open': ['Trazar la red', 'Lay out the network'],
  'layout.offer': [
    'Hay calles. Rasante puede proponer toda la red sobre ellas.',
    'There are streets. Rasante can propose the whole network along them.',
  ],
  'layout.accept': ['Añadir al proyecto', 'Add to the project'],
  'layout.people': ['Población final', 'Final population'],
  'layout.gap': ['Cerrar huecos de hasta', 'Close gaps up to'],
  'layout.allowanceNote': [
    'Terreno, energía y atención. Pesa al decidir; no entra en el presupuesto.',
    'Land, power line and attendance. It weighs in the choice and is not budgeted.',
  ],
  'layout.clickMap': ['Haga clic en el mapa donde va.', 'Click the map where it goes.'],
  'layout.proposal': ['Propuesta', 'Proposal'],
  'layout.failures': ['Incumplimientos', 'Failures'],
  'layout.chooseOne': ['Elija al menos una red.', 'Choose at least one network.'],
  'cli.layout': [
    'traza la red por las calles y la diseña',
    'lay out a network along streets, then design it',
  ],
  'cli.streets': [
    'archivos con los ejes de las calles; también un proyecto con calles',
    'files of street centre lines, or a project that has streets',
  ],
  'cli.outfall': [
    'una descarga, en lon,lat o en el sistema de --crs; repetible; si falta, se sugiere',
    'an outfall, as lon,lat or in the system of --crs; repeatable; suggested if left out',
  ],
  'cli.tank': [
    'un reservorio, para trazar también la red de agua; repetible',
    'a tank, to lay out water mains too; repeatable',
  ],
  'cli.buildings': ['edificaciones o áreas por servir; repetible', 'buildings or areas to serve; repeatable'],
  'cli.serveWhat': [
    'todas las calles, o solo las que llevan a las edificaciones',
    'every street, or only those that reach the buildings',
  ],
  'cli.gap': [
    'los extremos de calle a esta distancia de otra se unen (5)',
    'street ends this near another street are joined to it (5)',
  ],
  'cli.allowance': [
    'lo que pesa una estación además de su obra, al decidir',
    'what a station weighs in the choice, beyond its works',
  ],
  'cli.layoutEffort': [
    'multiplica la búsqueda; 0 da el árbol de caminos más cortos (1)',
    'scales the search; 0 gives the shortest-path tree (1)',
  ],
  'cli.pointForm': [
    '«{value}» no es un punto. Escriba X,Y con punto decimal, como -77.21,-11.49.',
    '"{value}" is not a point. Write X,Y with decimal points, as in -77.21,-11.49.',
  ],
  'cli.pointCrs': [
    '«{value}» no es una posición en {crs}. Escriba longitud,latitud, o indique su sistema con --crs.',
    '"{value}" is no position in {crs}. Write longitude,latitude, or name its system with --crs.',
  ],
  'layout.everyStreet': [
    'Servir también las calles sin edificaciones',
    'Serve the streets with no buildings too',
  ],
  'layout.stationAllowance': ['Recargo por estación', 'Allowance for a station'],
  'layout.place.outfalls': ['Poner descarga', 'Place an outfall'],
  'layout.place.tanks': ['Poner reservorio', 'Place a tank'],
  'layout.clear': ['Quitar {count}', 'Remove {count}'],
  'hint.street': [
    'Clic para empezar el eje de una calle. Mayús + clic borra una.',
    "Click to start a street's centre line. Shift-click deletes one.",
  ],
  'hint.streetNext': [
    'Clic en cada quiebre; doble clic o Intro termina la calle.',
    'Click each bend; double-click or Enter ends the street.',
  ],
  'edit.addLift': ['Poner una estación de bombeo', 'Add a lift station'],
  'tool.street': ['Eje de calle', 'Street centre line'],
  'layout.nothing': [
    'No hay tubería que añadir. Las calles por servir ya la tienen, o no se conectan con la descarga o el reservorio, o ninguna edificación queda cerca de una calle (--serve streets las sirve todas).',
    'There is no pipe to add. The streets to be served have one already, or do not connect to the outfall or tank, or no building is near a street (--serve streets serves them all).',
  ],
  'layout.endOffTerrain': [
    'Falta terreno bajo la descarga o el reservorio en {place}, o entre ese punto y las calles. Muévalo, o cargue un terreno que lo cubra.',
    'Terrain is missing under the outfall or tank at {place}, or between it and the streets. Move it, or load terrain that covers it.',
  ],
} as const;
