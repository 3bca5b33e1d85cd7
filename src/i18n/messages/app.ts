export const APP = {
  close: ['Cerrar', 'Close'],
  cancel: ['Cancelar', 'Cancel'],

  'file.new': ['Nuevo', 'New'],
  'file.open': ['Abrir o soltar un archivo', 'Open or drop a file'],
  'file.drop': ['Suelte aquí su red, su terreno o su proyecto', 'Drop your network, terrain or project here'],
  'file.samples': ['Ejemplos', 'Samples'],
  'file.save': ['Guardar', 'Save'],
  'file.saveAbout': [
    'Descarga el proyecto en un solo archivo, con su terreno (Ctrl+S)',
    'Downloads the project as one file, terrain included (Ctrl+S)',
  ],
  'file.export': ['Exportar', 'Export'],
  'file.csv.sewer': ['Tabla de colectores, CSV', 'Sewer table, CSV'],
  'file.csv.water': ['Tabla de tuberías de agua, CSV', 'Water pipe table, CSV'],
  'autosave.saving': ['Guardando…', 'Saving…'],
  'autosave.saved': ['Guardado en este navegador', 'Saved in this browser'],
  'autosave.failed': ['Sin autoguardado: use Guardar', 'No autosave: use Save'],
  'replace.title': ['¿Guardar antes el proyecto abierto?', 'Save the open project first?'],
  'replace.discard': ['Seguir sin guardar', 'Go on without saving'],
  'replace.save': ['Guardar y seguir', 'Save and go on'],

  'sample.town': ['Villa Rasante', 'Villa Rasante'],
  'sample.town.short': [
    'Un pueblo ficticio, con agua y desagüe sobre su terreno',
    'A made-up town, with water and sewers over its terrain',
  ],
  'sample.town.about': [
    'Villa Rasante es ficticia: calles, terreno y censos son inventados.',
    'Villa Rasante is made up: its streets, terrain and censuses are invented.',
  ],
  'sample.huaral': ['Huaral, Perú', 'Huaral, Peru'],
  'sample.huaral.short': [
    '28 tramos de una tesis (Paredes Tarapaqui, UNMSM, 2023)',
    '28 pipes from a thesis (Paredes Tarapaqui, UNMSM, 2023)',
  ],
  'sample.huaral.about': [
    'Se verifican las cotas y longitudes de la tesis; la planta es reconstruida. Pulse «Diseñar», arriba, para que Rasante elija las cotas.',
    "The thesis's levels and lengths are being checked; the plan is reconstructed. Press Design, above, to let Rasante choose the levels.",
  ],

  'mode.label': ['Modo de cálculo', 'Mode'],
  'mode.design': ['Diseñar', 'Design'],
  'mode.designAbout': [
    'Elige diámetros y cotas de todo lo que no es fijo ni existente',
    'Chooses sizes and levels for all that is neither locked nor existing',
  ],
  'mode.check': ['Verificar', 'Check'],
  'mode.checkAbout': [
    'Analiza los diámetros y cotas dados, sin cambiar nada',
    'Analyses the given sizes and levels, changing nothing',
  ],

  'goTo.label': ['Ir a un lugar, coordenadas o buzón', 'Go to a place, coordinates or manhole'],
  'goTo.help': [
    'Un lugar: Huaral\nLatitud y longitud: -11,49 -77,20\nEste y norte: 18S 260100 8728700\nUn buzón o un tramo, por su nombre',
    'A place: Huaral\nLatitude and longitude: -11.49, -77.20\nEasting and northing: 18S 260100 8728700\nA manhole or a pipe, by its name',
  ],
  'goTo.position': [
    'Ir a latitud {latitude}°, longitud {longitude}°',
    'Go to latitude {latitude}°, longitude {longitude}°',
  ],
  'goTo.search': ['Buscar «{query}» en línea', 'Search online for "{query}"'],
  'goTo.searchAbout': [
    'Envía este texto a Nominatim, de OpenStreetMap',
    "Sends this text to OpenStreetMap's Nominatim",
  ],
  'goTo.searching': ['Buscando…', 'Searching…'],
  'goTo.none': ['No se encontró ningún lugar con ese nombre.', 'No place of that name was found.'],

  'notice.reason': ['Motivo: {reason}', 'Reason: {reason}'],
  'notice.imported': ['Archivos leídos', 'Files read'],
  'notice.notOpened': [
    'No se abrió nada; su proyecto sigue igual.',
    'Nothing was opened; your project is as it was.',
  ],
  'notice.notExported': ['No se pudo exportar.', 'The export failed.'],
  'notice.designFailed': [
    'El cálculo falló. Su proyecto está intacto: guárdelo y deshaga el último cambio.',
    'The design failed. Your project is intact: save it, and undo the last change.',
  ],
  'notice.autosaveUnread': [
    'No se pudo leer el proyecto guardado en este navegador.',
    'The project saved in this browser could not be read.',
  ],
  'notice.autosaveFailed': [
    'No se puede autoguardar. Use Guardar para conservar su trabajo.',
    'Autosave is not working. Use Save to keep your work.',
  ],
  'notice.elevationFailed': [
    'No se pudo obtener el terreno en línea. Revise su conexión.',
    'The online terrain could not be fetched. Check your connection.',
  ],
  'notice.searchFailed': [
    'No se pudo buscar el lugar. Revise su conexión o escriba coordenadas.',
    'The place search failed. Check your connection, or type coordinates.',
  ],
  'notice.tilesFailed': [
    'El mapa de fondo no responde. Revise su conexión y la dirección.',
    'The base map does not answer. Check your connection and its address.',
  ],
  'notice.manholesAdded': [
    'Se {count|agregó|agregaron} {count} {count|buzón|buzones}.',
    'Added {count} {count|manhole|manholes}.',
  ],
  'notice.noManholesNeeded': ['No hace falta ningún buzón más.', 'No more manholes are needed.'],
  'notice.renumbered': [
    '{count} {count|nombre cambiado|nombres cambiados}.',
    '{count} {count|name|names} changed.',
  ],
  'notice.pipeThere': ['Ya hay un tramo ahí.', 'There is a pipe there already.'],
  'notice.areaCrosses': [
    'El borde del área se cruza consigo mismo. Dibújela de nuevo.',
    "The area's edge crosses itself. Draw it again.",
  ],
  'notice.levelKept': [
    'El nodo conserva su cota levantada. Bórrela si no vale en el nuevo lugar.',
    'The node keeps its surveyed ground level. Clear it if it does not hold at the new place.',
  ],
  'notice.tapeCleared': [
    'Sus tramos ya no usan la longitud medida, sino la del mapa.',
    'Its pipes now use their length on the map, not the taped one.',
  ],
  'notice.needsPipe': [
    'Haga clic en una tubería de agua, lejos de sus nudos.',
    'Click a water pipe, away from its nodes.',
  ],
  'notice.searchDropped': [
    'Se detuvo la optimización porque el proyecto cambió.',
    'Optimising stopped, because the project changed.',
  ],
  'notice.noSaving': ['No se encontró un diseño más barato.', 'No cheaper design was found.'],
  'notice.saved': [
    'Se ahorraron {amount} ({percent} %) en tuberías de agua.',
    'Saved {amount} ({percent} %) on the water mains.',
  ],
  'file.openAbout': [
    'Proyecto, GeoJSON, shapefile, KML, DXF, CSV, XLSX, EPANET, SWMM o terreno; varios a la vez (Ctrl+O)',
    'A project, GeoJSON, shapefile, KML, DXF, CSV, XLSX, EPANET, SWMM or terrain; several at once (Ctrl+O)',
  ],
  'replace.about': [
    'Tiene cambios que no están en ningún archivo, y el navegador no pudo guardarlos.',
    'It has changes that are in no file, and the browser could not keep them.',
  ],
  'notice.otherTab': [
    'Otra pestaña cambió este proyecto. Lo de esta pestaña se guarda ahora como una copia; ambos están en Proyectos.',
    "Another tab has changed this project. This tab's work is now kept as a copy; both are under Projects.",
  ],
  'notice.lastGood': ['Abrir la última copia buena ({time})', 'Open the last good copy ({time})'],
  'projects.title': ['Proyectos', 'Projects'],
  'projects.unnamed': ['Sin nombre', 'Unnamed'],
  'projects.about': [
    'Están solo en este navegador. Guarde un archivo para llevarlos o respaldarlos.',
    'These are in this browser only. Save a file to move one or to back it up.',
  ],
  'projects.delete': ['Borrar «{name}»', 'Delete "{name}"'],
  'projects.forGood': [
    'Se borra de este navegador y no se puede deshacer. Los archivos guardados no se tocan.',
    'It is deleted from this browser, and that cannot be undone. Saved files are not touched.',
  ],
  'map.customary': ['Unidades de EE. UU.', 'US customary units'],
  'help.title': ['Atajos de teclado', 'Keyboard shortcuts'],
  'help.undo': ['Deshacer', 'Undo'],
  'help.redo': ['Rehacer', 'Redo'],
  'help.all': ['Seleccionar todo', 'Select all'],
  'help.merge': ['Unir dos tramos o dos nudos', 'Merge two pipes or two nodes'],
  'help.fit': ['Ver toda la red', 'Show the whole network'],
  'help.finish': ['Terminar el trazo', 'Finish what is being drawn'],
  'help.escape': [
    'Soltar el trazo, la herramienta o la selección',
    'Drop the drawing, the tool or the selection',
  ],
  'help.shift': ['Añadir a la selección', 'Add to the selection'],
  'help.alt': ['Dibujar sin ajustar', 'Draw without snapping'],
  'help.pan': ['Mover y acercar el mapa', 'Pan and zoom the map'],
  'help.table': ['En una tabla: elegir una fila y editarla', 'In a table: choose a row and edit it'],
  'map.customaryAbout': [
    'Los ajustes, las obras, el presupuesto, las curvas, los diámetros nominales y los archivos siguen en unidades métricas.',
    'Settings, works, the budget, curves, nominal sizes and files stay metric.',
  ],
  'notice.liftAdded': [
    'Se puso la estación {id} con su impulsión. Tramos invertidos para llegar a ella: {count}.',
    'Station {id} and its main were added. Sewers turned to drain to it: {count}.',
  ],
  'review.title': ['El diseño guardado cambiaría', 'The saved design would change'],
  'review.about': [
    'Al diseñar de nuevo, {count} {count|elemento cambia|elementos cambian}. El presupuesto guardado es de {saved}, y el nuevo, de {now}.',
    'Designed again, {count} {count|element changes|elements change}. The saved budget is {saved}, and the new one is {now}.',
  ],
  'review.choice': [
    'Conservar fija los diámetros, las cotas y las obras tal como se guardaron, y los verifica con las reglas actuales. Después puede liberarlos.',
    'Keeping locks the sizes, levels and works as they were saved, and checks them by the present rules. You can unlock them later.',
  ],
  'review.keep': ['Conservar el diseño guardado', 'Keep the saved design'],
  'review.adopt': ['Adoptar el diseño nuevo', 'Adopt the new design'],
  'review.kept': [
    'El diseño guardado quedó fijo. Deshacer vuelve al diseño nuevo.',
    'The saved design is locked. Undo goes back to the new design.',
  ],
  'review.changes': ['Cambios del diseño', 'Changes to the design'],
  'review.element': ['Elemento', 'Element'],
  'review.value': ['Dato', 'Value'],
  'review.saved': ['Guardado', 'Saved'],
  'review.now': ['Nuevo', 'New'],
  'review.size': ['Tubería', 'Pipe size'],
  'review.more': [
    'Hay {count} {count|cambio|cambios} más.',
    'There {count|is|are} {count} more {count|change|changes}.',
  ],
  'notice.savedWithoutDesign': [
    'El archivo tiene todos sus datos, pero no el diseño, que no estaba listo.',
    'The file has all your inputs, but not the design, which was not ready.',
  ],
  'projects.mayBeCleared': [
    'Este navegador puede borrarlos si le falta espacio.',
    'This browser may clear them if it runs short of space.',
  ],
} as const;
