/** What readers and writers say. An error gives the cause and then the cure; the file and place are put before it. */
export const FILES = {
  'place.line': ['línea {line}, columna {column}', 'line {line}, column {column}'],
  'place.row': ['línea {line}', 'line {line}'],
  'place.feature': ['elemento {number}', 'feature {number}'],
  'place.namedFeature': ['elemento {number} («{id}»)', 'feature {number} ("{id}")'],
  'place.setting': ['parámetro {path}', 'setting {path}'],

  'error.empty': ['El archivo está vacío. Vuelva a exportarlo.', 'The file is empty. Export it again.'],
  'error.json': [
    'El JSON está dañado cerca de «{text}». Corríjalo allí o vuelva a exportar el archivo.',
    'The JSON is broken near "{text}". Mend it there, or export the file again.',
  ],
  'error.jsonCut': [
    'El JSON termina antes de tiempo. Vuelva a copiar o exportar el archivo.',
    'The JSON ends too soon. Copy or export the file again.',
  ],
  'error.notGeoJson': [
    'No es GeoJSON: falta una FeatureCollection con su lista «features». Expórtelo como GeoJSON.',
    'This is not GeoJSON: it has no FeatureCollection with a "features" list. Export it as GeoJSON.',
  ],
  'error.notFeature': [
    'No es un Feature de GeoJSON. Corríjalo o quítelo.',
    'This is not a GeoJSON Feature. Mend it or remove it.',
  ],
  'error.coordinates': [
    'Las coordenadas no forman un {type} válido. Corrija la geometría.',
    'The coordinates do not make a valid {type}. Mend the geometry.',
  ],
  'error.version': [
    'Se guardó con el formato {version}, y esta versión de Rasante lee hasta el {known}. Actualice Rasante.',
    'It was saved in format {version}, and this Rasante reads up to {known}. Update Rasante.',
  ],
  'error.damagedProject': [
    'El proyecto está incompleto o dañado ({detail}). Abra otra copia.',
    'The project is cut short or damaged ({detail}). Open another copy.',
  ],
  'error.twoProjects': [
    'Solo se puede abrir un proyecto a la vez. Exporte uno como GeoJSON y agréguelo al otro.',
    'Only one project can be opened at a time. Export one as GeoJSON and add it to the other.',
  ],
  'error.unknownCrs': [
    'No se conoce el sistema de coordenadas «{name}». Indique un código EPSG, como EPSG:32718.',
    'The coordinate system (CRS) "{name}" is unknown. Give an EPSG code, such as EPSG:32718.',
  ],
  'error.tooLong': [
    'La línea mediría {km} km. Revise sus coordenadas y su sistema (--crs).',
    'The line would be {km} km long. Check its coordinates and their CRS (--crs).',
  ],
  'error.outCrs': [
    'La red queda fuera del alcance de {name}. Elija el sistema de su zona.',
    'The network lies outside the reach of {name}. Choose the CRS of its area.',
  ],
  'error.range': [
    '{name} vale {value}, y debe estar entre {min} y {max}. Revise el valor y su unidad; si no se conoce, déjelo vacío.',
    '{name} is {value}, and must lie between {min} and {max}. Check the value and its unit; if it is unknown, leave it empty.',
  ],
  'error.notFlag': [
    '{name} vale «{value}». Escriba true o false.',
    '{name} is "{value}". Write true or false.',
  ],
  'error.notText': [
    '{name} debe ser un texto. Escríbalo entre comillas.',
    '{name} must be text. Write it in quotes.',
  ],
  'error.unknownKind': [
    'No existe el tipo «{value}». ¿Quiso decir «{nearest}»?',
    'There is no kind "{value}". Did you mean "{nearest}"?',
  ],
  'error.kindGeometry': [
    'Un «{kind}» no puede ser un {type}. Corrija el tipo o la geometría.',
    'A "{kind}" cannot be a {type}. Correct the kind or the geometry.',
  ],
  'error.unknownLock': [
    '«locked» nombra «{value}», que no es una propiedad que se pueda fijar. ¿Quiso decir «{nearest}»?',
    '"locked" names "{value}", which is not a property that can be locked. Did you mean "{nearest}"?',
  ],
  'error.emptyLock': [
    '{name} está fijado pero no tiene valor. Dele uno o quítelo de «locked».',
    '{name} is locked but has no value. Give it one, or take it out of "locked".',
  ],
  'error.unknownNode': [
    'Nombra el nodo «{name}», que no existe, y en ese extremo está «{found}». Corrija «from» o «to».',
    'It names node "{name}", which does not exist, and "{found}" is at that end. Correct "from" or "to".',
  ],
  'error.farNode': [
    'Nombra el nodo «{name}», que está a {gap} m del extremo de la línea. Corrija «from», «to» o la geometría.',
    'It names node "{name}", which is {gap} m from the end of the line. Correct "from", "to" or the geometry.',
  ],
  'error.selfLoop': [
    'Empieza y termina en el mismo nodo, «{name}». Corrija sus extremos o elimínelo.',
    'It starts and ends at the same node, "{name}". Correct its ends, or delete it.',
  ],
  'error.nothingRead': [
    'No contiene ningún elemento que se pueda usar. Revise que exportó la capa correcta.',
    'It holds no feature that can be used. Check that the right layer was exported.',
  ],
  'error.fieldName': [
    'No existe el campo «{value}». ¿Quiso decir «{nearest}»?',
    'There is no field "{value}". Did you mean "{nearest}"?',
  ],
  'error.fieldColumn': [
    'Ningún archivo tiene la columna «{value}». ¿Quiso decir «{nearest}»?',
    'No input has a column "{value}". Did you mean "{nearest}"?',
  ],
  'error.unknownSetting': [
    'No existe este parámetro. ¿Quiso decir «{nearest}»?',
    'There is no such setting. Did you mean "{nearest}"?',
  ],
  'error.settingNumber': [
    'Vale {value}, y debe ser un número entre {min} y {max}.',
    'It is {value}, and must be a number between {min} and {max}.',
  ],
  'error.settingWhole': [
    'Vale {value}, y debe ser un número entero entre {min} y {max}.',
    'It is {value}, and must be a whole number between {min} and {max}.',
  ],
  'error.settingChoice': [
    'Vale {value}, y debe ser uno de estos: {choices}.',
    'It is {value}, and must be one of: {choices}.',
  ],
  'error.settingText': [
    'Vale {value}, y debe ser un texto entre comillas.',
    'It is {value}, and must be text in quotes.',
  ],
  'error.settingGroup': [
    'Debe ser un objeto entre llaves, con estas claves: {choices}.',
    'It must be an object in braces, with these keys: {choices}.',
  ],
  'error.settingTable': [
    'Debe ser una lista no vacía de filas, cada una con {choices}.',
    'It must be a list of one or more rows, each with {choices}.',
  ],
  'error.tiff': [
    'No se pudo leer el GeoTIFF ({detail}). Vuelva a exportarlo, con compresión DEFLATE o sin ella.',
    'The GeoTIFF cannot be read ({detail}). Export it again, with DEFLATE compression or none.',
  ],
  'error.tiffPlace': [
    'El TIFF no dice dónde está. Expórtelo como GeoTIFF, con su georreferencia.',
    'The TIFF does not say where it lies. Export it as a GeoTIFF, with its georeference.',
  ],
  'error.tiffPicture': [
    'Es una imagen en color y no un modelo de terreno. Exporte las cotas en una sola banda.',
    'This is a colour picture, not a terrain model. Export the levels as a single band.',
  ],
  'error.gridHeader': [
    'A la cabecera le falta un valor válido de {name}. Agréguelo o vuelva a exportar la malla.',
    'The header lacks a valid {name}. Add it, or export the grid again.',
  ],
  'error.gridValue': [
    '«{value}» no es una cota. Corríjala o use el valor NODATA.',
    '"{value}" is not a level. Correct it, or use the NODATA value.',
  ],
  'error.gridCount': [
    'Tiene {found} cotas y la cabecera anuncia {expected}. Vuelva a copiar o exportar la malla.',
    'It has {found} levels and the header promises {expected}. Copy or export the grid again.',
  ],

  'note.grid': [
    'Terreno de {columns} × {rows} celdas en {crs}.',
    'Terrain of {columns} × {rows} cells in {crs}.',
  ],
  'note.spots': [
    'Terreno triangulado con {count} {count|punto|puntos}.',
    'Terrain triangulated from {count} {count|point|points}.',
  ],
  'note.psad56': [
    'PSAD56 se llevó a WGS84 con la transformación del Perú (EPSG:1208), precisa a unos 16 m dentro del Perú y menos fuera de él. No afecta a longitudes ni cotas.',
    "PSAD56 was moved to WGS84 by Peru's shift (EPSG:1208), good to about 16 m within Peru and worse outside it. Lengths and levels are not affected.",
  ],
  'note.unshifted': [
    'No se conoce el cambio de datum de {crs} a WGS84: las posiciones pueden errar cientos de metros respecto de otros datos.',
    'No datum shift from {crs} to WGS84 is known: positions may be hundreds of metres off against other data.',
  ],
  'note.degrees': [
    'No nombra su sistema de coordenadas; se leyó como longitud y latitud WGS84.',
    'It names no CRS, and was read as WGS84 longitude and latitude.',
  ],
  'note.feet': [
    'Las cotas están en pies y se pasaron a metros.',
    'The levels are in feet, and were converted to metres.',
  ],
  'note.impossibleLevels': [
    '{count} {count|celda con cota imposible se tomó|celdas con cotas imposibles se tomaron} como «sin dato».',
    '{count} {count|cell with an impossible level was|cells with impossible levels were} taken as no data.',
  ],
  'note.elsewhere': [
    'Este terreno no cubre la red. Revise el sistema de coordenadas de ambos.',
    'This terrain does not cover the network. Check the CRS of both.',
  ],
  'note.skipped': [
    'Se {count|omitió|omitieron} {count} {count|elemento|elementos} sin geometría utilizable: {list}.',
    'Skipped {count} {count|feature|features} with no usable geometry: {list}.',
  ],
  'note.madeNodes': [
    'Se {count|creó|crearon} {count} {count|nodo|nodos} en extremos de tramo; los extremos a menos de {tolerance} m se unieron.',
    'Made {count} {count|node|nodes} at pipe ends; ends within {tolerance} m were joined.',
  ],
  'note.movedEnds': [
    '{count} {count|tramo se estiró|tramos se estiraron} hasta el nodo que {count|nombra|nombran}: {list}.',
    'Stretched {count} {count|pipe to the node it names|pipes to the nodes they name}: {list}.',
  ],
  'note.renamed': [
    'Se {count|cambió|cambiaron} {count} {count|nombre repetido|nombres repetidos}: {list}.',
    'Changed {count} repeated {count|id|ids}: {list}.',
  ],
  'note.outfall': [
    'No hay ninguna descarga; se supuso en {id}, el extremo al que llega más tubería.',
    'No outfall is marked; {id}, the end that most pipe drains to, was taken as one.',
  ],
  'note.more': ['{list} y {count} más', '{list} and {count} more'],
  'error.tiffCrs': [
    'No se entiende el sistema de coordenadas que declara. Reproyéctelo a uno con código EPSG.',
    'The CRS that it declares is not understood. Reproject it to one with an EPSG code.',
  ],
  'note.redesigned': [
    '{count} {count|tramo trae|tramos traen} diámetro o cotas que el diseño reemplaza. Para conservarlos, pulse Verificar o márquelos como existentes.',
    '{count} {count|pipe has|pipes have} a size or inverts that the design replaces. To keep them, press Check or mark them as existing.',
  ],
  'error.modelSection': [
    'No existe la sección {value}. ¿Quiso decir [{nearest}]?',
    'There is no section {value}. Did you mean [{nearest}]?',
  ],
  'error.modelShort': [
    'A «{text}» le faltan datos. Escriba: {form}.',
    '"{text}" lacks some values. Write: {form}.',
  ],
  'error.modelNumber': [
    '«{value}» no es un número. Escríbalo con punto decimal.',
    '"{value}" is not a number. Write it with a decimal point.',
  ],
  'error.modelLow': [
    '{value} es imposible aquí. Escriba un valor positivo.',
    '{value} is impossible here. Write a positive value.',
  ],
  'error.modelUnknown': [
    'Nombra a «{value}», que el archivo no define. Corrija el nombre o defínalo.',
    'It names "{value}", which the file does not define. Correct the name, or define it.',
  ],
  'error.modelTwice': [
    '«{value}» ya está definido. Cambie uno de los dos nombres.',
    '"{value}" is defined already. Change one of the two ids.',
  ],
  'error.modelLine': [
    'EPANET no acepta «{text}». Revise sus palabras, sus números y los patrones o curvas que nombra.',
    'EPANET does not accept "{text}". Check its words, its numbers, and the patterns or curves that it names.',
  ],
  'error.twoModels': [
    'El proyecto ya tiene una red de agua. Abra este modelo como proyecto nuevo.',
    'The project has a water network already. Open this model as a new project.',
  ],
  'error.noWater': [
    'No hay red de agua que escribir como modelo de EPANET. Use otro formato.',
    'There is no water network to write as an EPANET model. Use another format.',
  ],
  'error.modelLacks': [
    'Un modelo de EPANET no admite datos desconocidos. Complete la cota, el diámetro, la curva o la consigna de: {list}.',
    'An EPANET model cannot hold unknowns. Give the level, size, curve or setting of: {list}.',
  ],
  'error.notShape': [
    '{name} no tiene la forma esperada. Corríjalo o quítelo.',
    '{name} is not of the expected form. Mend it or remove it.',
  ],
  'note.model': [
    'Modelo de EPANET en {units}: {nodes} nodos y {links} líneas. Sus demandas se usan tal cual.',
    'EPANET model in {units}: {nodes} nodes and {links} links. Its demands are used as given.',
  ],
  'note.plainGrid': [
    'No nombra su sistema de coordenadas: se abrió en una cuadrícula simple, con sus propias longitudes.',
    'It names no CRS, so it is on a plain grid, with its own lengths.',
  ],
  'note.placed': [
    '{count} {count|nodo sin coordenadas se colocó|nodos sin coordenadas se colocaron} junto a sus vecinos.',
    '{count} {count|node with no coordinates was|nodes with no coordinates were} put beside their neighbours.',
  ],
  'note.placeholders': [
    '{count} {count|tubería tiene|tuberías tienen} un diámetro menor de 1 mm, que se tomó como «por elegir».',
    '{count} {count|pipe has|pipes have} a diameter under 1 mm, which was taken as "to be chosen".',
  ],
  'error.format': [
    'No se reconoce este tipo de archivo. Use GeoJSON, shapefile, KML, DXF, CSV, XLSX, un .inp de EPANET o SWMM, GeoTIFF, malla ASCII o un proyecto .rasante.',
    'This kind of file is not recognised. Use GeoJSON, a shapefile, KML, DXF, CSV, XLSX, an EPANET or SWMM .inp, GeoTIFF, an ASCII grid or a .rasante project.',
  ],
  'error.lonePrj': [
    'Solo sirve junto al .shp o al terreno del mismo nombre. Ábralos todos a la vez.',
    'It is of use only beside the .shp or terrain of the same name. Open them all together.',
  ],
  'error.needsCrs': [
    'Las coordenadas ({x}; {y}) no son longitud y latitud, y el archivo no nombra su sistema. Indíquelo, como EPSG:32718, o «local» si no tienen georreferencia (--crs en la línea de comandos).',
    'The coordinates ({x}, {y}) are not longitude and latitude, and the file names no CRS. Give one, such as EPSG:32718, or "local" if they have no georeference (--crs on the command line).',
  ],
  'error.outsideCrs': [
    'Las coordenadas ({x}; {y}) son imposibles en {name}. Corríjalas, o indique el sistema correcto o «local» (--crs).',
    'The coordinates ({x}, {y}) are impossible in {name}. Correct them, or give the right CRS or "local" (--crs).',
  ],
  'error.notNumber': [
    '{name} vale «{value}», que no es un número o puede leerse de dos modos. Escríbalo sin separador de miles.',
    '{name} is "{value}", which is not a number, or can be read in two ways. Write it with no thousands separator.',
  ],
  'error.noLevels': [
    'No contiene ninguna cota. Use un modelo de terreno, o puntos o curvas con Z o con una columna de cotas.',
    'It holds no level. Use a terrain model, or points or contours with Z or a column of levels.',
  ],
  'error.modelNoSection': [
    'Hay datos antes de la primera sección. Un modelo empieza con una, como [JUNCTIONS].',
    'There is data before the first section. A model starts with one, such as [JUNCTIONS].',
  ],
  'note.read': [
    'Se {count|leyó|leyeron} {count} {count|elemento|elementos} como {role}{where}.',
    'Read {count} {count|feature|features} as {role}{where}.',
  ],
  'note.heights': [
    'Las coordenadas Z no se usaron. Diga si son de terreno o de fondo (--heights ground o invert).',
    'Z coordinates were not used. Say whether they are ground or invert (--heights ground or invert).',
  ],
  'note.levelsAsMetres': [
    'Las coordenadas están en pies y el archivo no dice la unidad de las cotas: se leyeron como metros. Si son pies, dígalo (--unit levels=ft).',
    'The coordinates are in feet and the file gives no unit for its levels: they were read as metres. If they are feet, say so (--unit levels=ft).',
  ],
  'note.noLevel': [
    'Se {count|omitió|omitieron} {count} {count|elemento|elementos} sin cota: {list}.',
    'Skipped {count} {count|feature|features} with no level: {list}.',
  ],
  'note.noSavedDesign': [
    'Se guardó sin su diseño. Al diseñar, se calcula de nuevo con las reglas de esta versión y puede diferir del que usted vio; al verificar, se usan los diámetros y las cotas de entrada.',
    'It was saved without its design. Designing works it out again by the rules of this release, so it may differ from what you saw; a check uses the sizes and levels that were put in.',
  ],
  'error.projectionTooLarge': [
    'La proyección da {value} habitantes, y se admiten hasta {limit}. Revise la tasa, los años de los censos y el periodo.',
    'The projection gives {value} people, and at most {limit} are allowed. Check its rate, the years of its censuses, and its period.',
  ],
} as const;
