export const CLI = {
  'cli.about': [
    'Diseña y verifica redes de alcantarillado y de agua sobre el terreno.',
    'Designs and checks sewer and water networks over terrain.',
  ],
  'cli.serve': [
    'sirve la aplicación en 127.0.0.1 e imprime su dirección',
    'serve the app on 127.0.0.1 and print its URL',
  ],
  'cli.design': [
    'dimensiona todo lo que no es fijo ni existente',
    'size all that is neither locked nor existing',
  ],
  'cli.check': ['analiza tal como está, sin cambiar nada', 'analyse as given, change nothing'],
  'cli.convert': ['lee y escribe, sin hidráulica', 'read and write, no hydraulics'],
  'cli.port': ['puerto; 0 elige uno libre', 'port; 0 picks a free one'],
  'cli.settings': ['parámetros en JSON', 'settings in JSON'],
  'cli.code': ['norma de diseño', 'design code'],
  'cli.lang': ['idioma de los mensajes y las tablas', 'language of messages and tables'],
  'cli.network': [
    'qué son las líneas sin tipo, y qué red lista una tabla',
    'what unlabelled lines are, and which network a table lists',
  ],
  'cli.field': [
    'columna de un campo, como ground_m=COTA_TAPA; repetible',
    "a field's column, such as ground_m=COTA_TAPA; repeatable",
  ],
  'cli.exitCodes': [
    'Salida 0: ninguna regla falla. 1: se escribió, pero alguna falla. 2: entrada o uso erróneos; no se escribió nada.',
    'Exit 0: no rule fails. 1: written, but some rule fails. 2: bad input or usage; nothing written.',
  ],
  'cli.moreFindings': ['… y {count} más de este tipo: {rule}.', '… and {count} more of this kind: {rule}.'],
  'cli.wrote': ['Se escribió {file}', 'Wrote {file}'],
  'cli.cannotRead': [
    'No se puede leer ({reason}). Revise el nombre y los permisos.',
    'It cannot be read ({reason}). Check its name and permissions.',
  ],
  'cli.cannotWrite': [
    'No se puede escribir ({reason}). Revise que la carpeta exista y admita escritura.',
    'It cannot be written ({reason}). Check that the folder exists and may be written to.',
  ],
  'cli.outputFormat': [
    'No se puede escribir este formato. Use {choices}.',
    'This format cannot be written. Use {choices}.',
  ],
  'cli.noOutput': [
    'convert necesita una salida. Agregue -o ARCHIVO.',
    'convert needs an output. Add -o FILE.',
  ],
  'cli.badPort': [
    '«{value}» no es un puerto. Use un número de 0 a 65535.',
    '"{value}" is not a port. Use a number from 0 to 65535.',
  ],
  'cli.portTaken': [
    'No se puede usar el puerto {port} ({reason}). Elija otro con --port.',
    'Port {port} cannot be used ({reason}). Choose another with --port.',
  ],
  'cli.notBuilt': [
    'La aplicación no está compilada. Ejecute npm run build.',
    'The app is not built. Run npm run build.',
  ],
  'cli.serving': [
    'Abra esta dirección en el navegador. Ctrl+C detiene el servidor.',
    'Open this address in a browser. Ctrl+C stops the server.',
  ],
  'cli.internal': [
    'Error interno de Rasante; no se escribió nada. Por favor, repórtelo con este texto:',
    'Internal error in Rasante; nothing was written. Please report it with this text:',
  ],
  'cli.effort': [
    'cuánto buscar tuberías de agua más baratas: 0 no busca; 1 por omisión',
    'how long to search for cheaper water mains: 0 does not; the default is 1',
  ],
  'cli.seed': ['semilla de esa búsqueda', "that search's seed"],
  'cli.format': ['qué modelo es una salida .inp', 'which model an .inp output is'],
  'cli.searching': [
    'Optimizando: {done} %, {cost}, ahorro de {saving} %',
    'Optimising: {done} %, {cost}, saving {saving} %',
  ],
  'cli.inputs': [
    'GeoJSON, shapefile, KML, DXF, CSV, XLSX, .inp, terrenos o un proyecto .rasante',
    'GeoJSON, shapefile, KML, DXF, CSV, XLSX, .inp, terrain, or a .rasante project',
  ],
  'cli.terrain': [
    'GeoTIFF, malla ASCII, puntos topográficos o curvas de nivel; repetible',
    'GeoTIFF, ASCII grid, survey points or contours; repeatable',
  ],
  'cli.crs': [
    'sistema de las entradas que no nombran uno; local o local-ft si no tienen georreferencia',
    'CRS of inputs that name none; local or local-ft for no georeference',
  ],
  'cli.fieldForm': [
    '«{value}» no tiene la forma nombre=valor. Escriba, por ejemplo, {example}.',
    '"{value}" is not of the form name=value. Write, for example, {example}.',
  ],
  'cli.unit': [
    'unidad de un campo, como diameter_mm=in o levels=ft; repetible',
    "a field's unit, such as diameter_mm=in or levels=ft; repeatable",
  ],
  'cli.layer': [
    'qué es una capa u hoja, como RED=sewer, CN=terrain o TEXTO=skip; repetible',
    'what a layer or sheet is, such as NET=sewer, CN=terrain or TEXT=skip; repeatable',
  ],
  'cli.heights': ['qué son las coordenadas Z de la red', "what the network's Z coordinates are"],
  'cli.tolerance': [
    'une los extremos más cercanos que esto; 0.1 por omisión',
    'joins ends closer than this; the default is 0.1',
  ],
  'cli.existing': [
    'una entrada ya construida, que se conserva y verifica; repetible',
    'an input that is built already, to keep and check; repeatable',
  ],
  'cli.backdrop': ['calles o lotes de fondo; repetible', 'streets or lots, as a backdrop; repeatable'],
  'cli.output': [
    '.pdf, .dxf, .xlsx, .csv, .shp.zip, .kml, .geojson, .inp, .rasante, o .zip con todos; repetible; - es GeoJSON por la salida estándar',
    '.pdf, .dxf, .xlsx, .csv, .shp.zip, .kml, .geojson, .inp, .rasante, or .zip for them all; repeatable; - is GeoJSON on standard output',
  ],
  'cli.outCrs': ['sistema de lo que se escribe', 'CRS of what is written'],
  'cli.summary': [
    '{pipes} {pipes|tramo|tramos}, {length}, {cost} {prices}; presupuesto de {budget}. {fails} {fails|falla|fallas}, {warnings} {warnings|aviso|avisos}.',
    '{pipes} {pipes|pipe|pipes}, {length}, {cost} {prices}; a budget of {budget}. {fails} {fails|failure|failures}, {warnings} {warnings|warning|warnings}.',
  ],
  'cli.illustrative': ['a precios referenciales', 'at illustrative prices'],
  'cli.ownPrices': ['a sus precios', 'at your prices'],
  'cli.writing': ['Escribiendo {file}: {done} %', 'Writing {file}: {done} %'],
  'cli.prices': ['lista de precios, .xlsx o .csv', 'a price list, .xlsx or .csv'],
  'cli.alternative': ['usa esa alternativa del proyecto', 'use that alternative of the project'],
  'cli.readOnly': [
    'Es de solo lectura, y no se reemplaza. Elija otro nombre para la salida o permita su escritura.',
    'It is read-only, and will not be replaced. Choose another name for the output, or make it writable.',
  ],
  'cli.outputIsInput': [
    'La salida reemplazaría a la entrada {input}. Elija otro nombre para la salida.',
    'The output would replace the input {input}. Choose another name for the output.',
  ],
  'cli.redesigned': [
    'Este diseño difiere del guardado en {count} {count|elemento|elementos}. check y convert muestran el guardado.',
    'This design differs from the saved one in {count} {count|element|elements}. check and convert show the saved one.',
  ],
} as const;
