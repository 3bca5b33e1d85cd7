/** For each rule: its name, what is wrong, and the cure. */
export const FINDINGS = {
  'rule.min_shear': ['Tensión tractiva baja', 'Low shear stress'],
  'fault.min_shear': [
    'Tensión tractiva de {value}; se exige {limit}.',
    'Shear stress is {value}; {limit} is required.',
  ],
  'cure.min_shear': [
    'Aumente la pendiente: libere las cotas o baje el extremo aguas abajo.',
    'Steepen the pipe: unlock its levels or lower its downstream end.',
  ],
  'rule.min_full_velocity': ['Velocidad a tubo lleno baja', 'Low full-bore velocity'],
  'fault.min_full_velocity': [
    'Velocidad a tubo lleno de {value}; se exige {limit}.',
    'Full-bore velocity is {value}; {limit} is required.',
  ],
  'cure.min_full_velocity': ['Aumente la pendiente del tramo.', 'Steepen the pipe.'],
  'rule.min_velocity': ['Velocidad baja', 'Low velocity'],
  'fault.min_velocity': [
    'Velocidad de {value} con el caudal inicial; se exige {limit}.',
    'Velocity is {value} at the initial flow; {limit} is required.',
  ],
  'cure.min_velocity': ['Aumente la pendiente del tramo.', 'Steepen the pipe.'],
  'rule.min_slope': ['Pendiente baja', 'Slope too flat'],
  'fault.min_slope': ['Pendiente de {value}; se exige {limit}.', 'Slope is {value}; {limit} is required.'],
  'cure.min_slope': [
    'Libere las cotas o baje el extremo aguas abajo.',
    'Unlock its levels or lower its downstream end.',
  ],
  'rule.adverse_slope': ['Contrapendiente', 'Pipe does not fall'],
  'fault.adverse_slope': [
    'El tramo no desciende: su pendiente es {value}.',
    'The pipe does not fall: its slope is {value}.',
  ],
  'cure.adverse_slope': [
    'Revise las cotas de fondo o invierta el sentido.',
    'Check its inverts, or reverse it.',
  ],
  'rule.surcharged': ['Tramo en carga', 'Surcharged'],
  'fault.surcharged': [
    'Conduce {value} y a tubo lleno admite {limit}.',
    'It carries {value} and takes {limit} flowing full.',
  ],
  'cure.surcharged': [
    'Use un diámetro o una pendiente mayor, o derive parte del caudal.',
    'Use a larger or steeper pipe, or divert some of the flow.',
  ],
  'rule.max_depth_ratio': ['Tirante excesivo', 'Too full'],
  'fault.max_depth_ratio': [
    'Tirante relativo de {value}; se admite {limit}.',
    'y/D is {value}; {limit} is allowed.',
  ],
  'cure.max_depth_ratio': ['Use un diámetro o una pendiente mayor.', 'Use a larger or steeper pipe.'],
  'rule.max_depth_ratio_supercritical': [
    'Tirante excesivo sobre la velocidad crítica',
    'Too full above critical velocity',
  ],
  'fault.max_depth_ratio_supercritical': [
    'Tirante relativo de {value}; sobre la velocidad crítica se admite {limit}.',
    'y/D is {value}; above critical velocity {limit} is allowed.',
  ],
  'cure.max_depth_ratio_supercritical': [
    'Use un diámetro mayor, o menos pendiente y una caída.',
    'Use a larger pipe, or a flatter one with a drop.',
  ],
  'rule.max_velocity': ['Velocidad excesiva', 'Velocity too high'],
  'fault.max_velocity': [
    'Velocidad de {value}; se admite {limit}.',
    'Velocity is {value}; {limit} is allowed.',
  ],
  'cure.max_velocity': [
    'Reduzca la pendiente y salve el desnivel con buzones de caída.',
    'Flatten the pipe and lose the height in drop manholes.',
  ],
  'rule.min_diameter': ['Diámetro menor que el mínimo', 'Below the smallest size'],
  'fault.min_diameter': [
    'Diámetro de {value}; el mínimo es {limit}.',
    'The size is {value}; the smallest allowed is {limit}.',
  ],
  'cure.min_diameter': [
    'Libere el diámetro o elija uno mayor.',
    'Unlock the diameter or choose a larger one.',
  ],
  'rule.diameter_shrinks': ['El diámetro disminuye aguas abajo', 'Diameter shrinks downstream'],
  'fault.diameter_shrinks': [
    'Mide {value} y recibe un tramo de {limit}.',
    'It is {value} and takes the flow of a {limit} pipe.',
  ],
  'cure.diameter_shrinks': [
    'Libere el diámetro o reemplace el tramo por uno mayor.',
    'Unlock the diameter, or replace the pipe with a larger one.',
  ],
  'rule.min_cover': ['Recubrimiento insuficiente', 'Too little cover'],
  'fault.min_cover': [
    'Recubrimiento de {value} en su punto más bajo; se exige {limit}.',
    'Cover is {value} at its least; {limit} is required.',
  ],
  'cure.min_cover': [
    'Baje el tramo o la cota fija aguas abajo; si no, protéjalo con concreto o rellene.',
    'Lower the pipe or the fixed level downstream; failing that, encase it or raise the ground.',
  ],
  'rule.max_depth': ['Profundidad excesiva', 'Too deep'],
  'fault.max_depth': [
    'Llega a {value} de profundidad; se admite {limit}.',
    'It lies {value} deep; {limit} is allowed.',
  ],
  'cure.max_depth': [
    'Busque una ruta cuesta abajo, prevea una cámara de bombeo o admita más profundidad.',
    'Find a downhill route, plan a lift station, or allow more depth.',
  ],
  'rule.max_spacing': ['Buzones muy separados', 'Manholes too far apart'],
  'fault.max_spacing': [
    'Mide {value}; para su diámetro se admite {limit}.',
    'It is {value} long; {limit} is allowed at its size.',
  ],
  'cure.max_spacing': ['Agregue buzones intermedios.', 'Add manholes along it.'],
  'rule.outlet_above_inlet': ['Salida más alta que la llegada', 'Outlet above its inlet'],
  'fault.outlet_above_inlet': [
    'Sale a la cota {value} y recibe un tramo que llega a {limit}.',
    'It leaves at {value} and takes a pipe that arrives at {limit}.',
  ],
  'cure.outlet_above_inlet': [
    'Baje o libere esta cota, o prevea una cámara de bombeo.',
    'Lower or unlock this invert, or plan a lift station.',
  ],
  'rule.below_outfall': ['Llega bajo la descarga', 'Arrives below the outfall'],
  'fault.below_outfall': [
    'Llega a la cota {value} y la descarga está a {limit}.',
    'It arrives at {value} and the outfall is at {limit}.',
  ],
  'cure.below_outfall': [
    'Busque una descarga más baja o prevea una cámara de bombeo.',
    'Find a lower outfall, or plan a lift station.',
  ],
  'rule.lock_conflict': ['Valores fijos incompatibles', 'Locked values disagree'],
  'fault.lock_conflict': [
    'Sus cotas dan una pendiente de {value}, pero está fijada en {limit}.',
    'Its inverts give a slope of {value}, but it is locked at {limit}.',
  ],
  'cure.lock_conflict': [
    'Libere la pendiente o una de las cotas.',
    'Unlock the slope or one of the inverts.',
  ],
  'rule.cycle': ['Circuito cerrado', 'Cycle'],
  'fault.cycle': [
    'El caudal da vueltas en un circuito y nunca sale.',
    'The flow goes round a ring and never leaves it.',
  ],
  'cure.cycle': [
    'Invierta o elimine un tramo del circuito, o dele una salida.',
    'Reverse or delete a pipe of the ring, or give it a way out.',
  ],
  'rule.no_outfall': ['Sin descarga', 'No outfall'],
  'fault.no_outfall': ['La red termina aquí sin descarga.', 'The network ends here with no outfall.'],
  'cure.no_outfall': [
    'Coloque una descarga en el extremo, conéctelo a la red o invierta el tramo.',
    'Put an outfall at the end, join it to the network, or reverse the pipe.',
  ],
  'rule.leaves_outfall': ['Tramo que sale de una descarga', 'Pipe leaves an outfall'],
  'fault.leaves_outfall': [
    'Sale de una descarga, así que no recibe su caudal.',
    'It leaves an outfall, so it gets none of its flow.',
  ],
  'cure.leaves_outfall': [
    'Invierta el tramo o convierta la descarga en buzón.',
    'Reverse the pipe, or make the outfall a manhole.',
  ],
  'rule.missing_ground': ['Falta la cota de terreno', 'Ground level missing'],
  'fault.missing_ground': ['No hay cota de terreno aquí.', 'There is no ground level here.'],
  'cure.missing_ground': [
    'Escriba la cota del nodo o cargue un terreno que lo cubra.',
    "Type the node's ground level, or load terrain that covers it.",
  ],
  'rule.missing_diameter': ['Falta el diámetro', 'Diameter missing'],
  'fault.missing_diameter': [
    'No tiene diámetro, o el tubo indicado no figura en el catálogo.',
    'It has no diameter, or the pipe it names is not in the catalogue.',
  ],
  'cure.missing_diameter': [
    'Indique el diámetro interior, elija un tubo de la lista, o libere su tamaño y material.',
    'Give its inside diameter, pick a pipe from the list, or unlock its size and material.',
  ],
  'rule.missing_invert': ['Faltan cotas de fondo', 'Inverts missing'],
  'fault.missing_invert': [
    'Sin sus dos cotas de fondo no se puede verificar.',
    'It cannot be checked without both its inverts.',
  ],
  'cure.missing_invert': [
    'Escriba las cotas o deje que el diseño las elija.',
    'Type the inverts, or let the design choose them.',
  ],
  'rule.zero_length': ['Tramo sin longitud', 'Pipe has no length'],
  'fault.zero_length': ['Sus dos extremos están en el mismo lugar.', 'Both its ends are in the same place.'],
  'cure.zero_length': ['Una los dos buzones o sepárelos.', 'Merge the two manholes, or move them apart.'],
  'rule.crowns_not_matched': ['Claves sin igualar', 'Crowns not matched'],
  'fault.crowns_not_matched': [
    'Su clave está a {value}, sobre la del tramo que llega, a {limit}.',
    "Its crown is at {value}, above the inlet's at {limit}.",
  ],
  'cure.crowns_not_matched': [
    'Baje la salida para que el agua no se remanse.',
    'Lower the outlet so that water does not back up.',
  ],
  'rule.dry_start_low': ['Arranque bajo el canal', 'Dry start below the channel'],
  'fault.dry_start_low': [
    'Arranca a la cota {value}; por debajo de {limit} podría llevarse el caudal del buzón.',
    "It starts at {value}; below {limit} it could take the manhole's flow.",
  ],
  'cure.dry_start_low': [
    'Sepárelo con un tabique, dele un buzón propio o haga que este tramo continúe.',
    'Wall it off, give it a manhole of its own, or make this pipe carry on.',
  ],
  'rule.dry_start_ignored': ['Arranque que debe llevar caudal', 'Dry start must carry flow'],
  'fault.dry_start_ignored': [
    'Está marcado como arranque, pero el buzón no tiene otra salida: se calculó con todo el caudal.',
    'It is marked to start dry, but the manhole has no other outlet, so it was given all the flow.',
  ],
  'cure.dry_start_ignored': [
    'Quite la marca o dé otra salida al buzón.',
    'Clear the mark, or give the manhole another outlet.',
  ],
  'rule.cycle_cut': ['Circuito cortado por un arranque', 'Cycle cut by a dry start'],
  'fault.cycle_cut': [
    'Cierra un circuito de flechas, y se calculó como arranque.',
    'It closes a ring of arrows, and was taken to start dry.',
  ],
  'cure.cycle_cut': [
    'Revise el sentido de los tramos del circuito.',
    'Check the direction of the pipes in the ring.',
  ],
  'rule.no_outfall_downstream': ['No llega a una descarga', 'Does not reach an outfall'],
  'fault.no_outfall_downstream': ['Su caudal no llega a ninguna descarga.', 'Its flow reaches no outfall.'],
  'cure.no_outfall_downstream': [
    'Corrija el extremo o el circuito que hay aguas abajo.',
    'Mend the loose end or the cycle downstream.',
  ],
  'rule.inlet_not_laid': ['Cotas provisionales', 'Provisional levels'],
  'fault.inlet_not_laid': [
    'Recibe un tramo sin cotas, así que las de aquí hacia abajo pueden cambiar.',
    'It takes a pipe that has no levels, so those from here down may change.',
  ],
  'cure.inlet_not_laid': ['Complete los datos aguas arriba.', 'Complete the data upstream.'],
  'rule.bend_without_manhole': ['Quiebre sin buzón', 'Bend without a manhole'],
  'fault.bend_without_manhole': [
    'Gira {value} sin buzón; se admite {limit}.',
    'It turns {value} with no manhole; {limit} is allowed.',
  ],
  'cure.bend_without_manhole': ['Agregue un buzón en el quiebre.', 'Add a manhole at the bend.'],
  'rule.enlarged_for_spacing': ['Diámetro mayor solo por su longitud', 'Enlarged only for its length'],
  'fault.enlarged_for_spacing': [
    'Se aumentó el diámetro para admitir {value} entre buzones.',
    'It was enlarged so that {value} between manholes is allowed.',
  ],
  'cure.enlarged_for_spacing': [
    'Con buzones intermedios bastaría un tubo menor.',
    'With manholes along it a smaller pipe would do.',
  ],
  'rule.ground_interpolated': ['Cota interpolada entre nodos', 'Level interpolated between nodes'],
  'fault.ground_interpolated': [
    'Su cota, {value}, se interpoló entre otros nodos.',
    'Its level, {value}, was interpolated between other nodes.',
  ],
  'cure.ground_interpolated': [
    'Escriba la cota levantada o cargue un terreno.',
    'Type its surveyed level, or load terrain.',
  ],
  'rule.ground_gap': ['Terreno incompleto', 'Gap in the terrain'],
  'fault.ground_gap': [
    'Falta terreno en parte del tramo; allí se supuso recto.',
    'The terrain has no data over part of the pipe, and was taken as straight there.',
  ],
  'cure.ground_gap': [
    'Complete el terreno para verificar el tramo entero.',
    'Complete the terrain to check the whole pipe.',
  ],
  'rule.coarse_terrain': [
    'Terreno en línea, solo para anteproyecto',
    'Online terrain, for a first look only',
  ],
  'fault.coarse_terrain': [
    'Hay cotas tomadas del terreno en línea, que puede errar por varios metros.',
    'Some levels come from online terrain, which can be metres out.',
  ],
  'cure.coarse_terrain': [
    'Use un levantamiento topográfico para el diseño definitivo.',
    'Use a survey for the final design.',
  ],
  'rule.not_connected': ['Sin conectar', 'Not connected'],
  'fault.not_connected': [
    'Ningún tramo llega aquí, y su carga no entra a la red.',
    'No pipe reaches it, and any load on it is left out.',
  ],
  'cure.not_connected': ['Conéctelo o elimínelo.', 'Connect it or delete it.'],
  'rule.not_designed': ['No se diseña', 'Not designed'],
  'rule.missing_population': ['Falta la población', 'Population missing'],
  'rule.far_from_sewer': ['Lejos de la red', 'Far from the network'],
  'fault.far_from_sewer': [
    'Se cargó a un tramo que está a {value}; se admite {limit}.',
    'It was put on a pipe {value} away; {limit} is allowed.',
  ],
  'cure.far_from_sewer': ['Extienda la red hasta aquí.', 'Extend the network to it.'],
  'rule.load_not_served': ['Carga sin servicio', 'Load not served'],
  'fault.load_not_served': [
    'Ningún tramo recibe esta población o este aporte.',
    'No pipe takes these people or this inflow.',
  ],
  'cure.load_not_served': ['Dibuje una tubería que la atienda.', 'Draw a pipe to serve them.'],
  'rule.population_exceeded': ['Más población que el total', 'More people than the total'],
  'fault.population_exceeded': [
    'Los elementos suman {value} habitantes y el total del proyecto es {limit}; se usó la suma.',
    "The features hold {value} people and the project's total is {limit}; the sum was used.",
  ],
  'cure.population_exceeded': ['Corrija el total o las poblaciones.', 'Correct the total or the features.'],
  'rule.projection_unusable': ['Proyección sin resultado', 'Projection gives no population'],
  'fault.projection_unusable': [
    'Los datos no dan una población final.',
    'The data give no final population.',
  ],
  'cure.projection_unusable': [
    'Dé una población inicial y una tasa, o dos censos de años distintos (tres para la parábola).',
    'Give an initial population and a rate, or two censuses of different years (three for the parabola).',
  ],
  'finding.gaveWay': [
    'Ningún diseño cumple aquí todas las reglas; esta es la que cedió.',
    'No design keeps every rule here; this is the one that gave way.',
  ],
  'finding.project': ['Proyecto', 'Project'],
  'rule.invert_conflict': ['Cotas fijas incompatibles', 'Locked inverts disagree'],
  'fault.invert_conflict': [
    'Sale a la cota {value}, pero su buzón está fijado en {limit}.',
    'It leaves at {value}, but its manhole is locked at {limit}.',
  ],
  'cure.invert_conflict': ['Libere una de las dos cotas.', 'Unlock one of the two.'],
  'rule.length_mismatch': ['Longitud medida dudosa', 'Doubtful taped length'],
  'fault.length_mismatch': [
    'Se usó la longitud medida, {value}, pero en el mapa mide {limit}.',
    'Its taped length, {value}, was used, but on the map it is {limit}.',
  ],
  'cure.length_mismatch': ['Corrija o borre la longitud medida.', 'Correct or clear the taped length.'],
  'rule.doubled_pipe': ['Tramo repetido', 'Doubled pipe'],
  'fault.doubled_pipe': [
    'Otro tramo une los mismos dos buzones.',
    'Another pipe joins the same two manholes.',
  ],
  'cure.doubled_pipe': ['Elimine uno, si no son dos de verdad.', 'Delete one, unless there really are two.'],
  'rule.population_falls': ['La población disminuye', 'The population falls'],
  'fault.population_falls': [
    'La población inicial, {value}, supera a la final, {limit}; la capacidad se calculó con la inicial.',
    'The initial population, {value}, is above the final one, {limit}; capacity is checked at the initial flow.',
  ],
  'cure.population_falls': ['Revise que no estén intercambiadas.', 'Check that they are not swapped.'],
  'rule.no_service_areas': ['Infiltración sin áreas', 'Infiltration with no areas'],
  'fault.no_service_areas': [
    'Hay infiltración por área, pero ningún área de servicio, así que no aporta nada.',
    'Infiltration is given by area, but there is no service area, so it adds nothing.',
  ],
  'cure.no_service_areas': [
    'Dibuje las áreas o dé la infiltración por longitud.',
    'Draw the areas, or give infiltration by length.',
  ],
  'fault.not_designed': [
    'No es un tubo circular a gravedad ni la impulsión de una cámara de bombeo, así que no se diseña ni se verifica.',
    'It is neither a round gravity pipe nor the main of a lift station, so it is neither designed nor checked.',
  ],
  'cure.not_designed': [
    'Calcúlelo aparte. Para diseñarlo aquí, borre su sección especial o hágalo la única impulsión de una cámara.',
    'Work it out separately. To design it here, clear its special section, or make it the only main of a lift station.',
  ],
  'fault.missing_population': [
    'Hay viviendas o áreas sin población ni caudal, que no aportan nada.',
    'A building or area with neither people nor inflow adds nothing.',
  ],
  'cure.missing_population': [
    'Selecciónelas y escriba su población final, o dé el total en Demanda.',
    "Select it and type its final population, or give the town's total under Demand.",
  ],
  'rule.drowned': ['Tramo ahogado', 'Drowned pipe'],
  'fault.drowned': [
    'El agua de {other} está a {value}, {gap} sobre la clave de su salida.',
    'The water in {other} stands at {value}, {gap} above the crown of its outlet.',
  ],
  'cure.drowned': [
    'Llegue más alto, descargue en un punto más bajo o prevea una cámara de bombeo.',
    'Arrive higher, discharge at a lower point, or plan a lift station.',
  ],
  'rule.backed_up': ['Remanso en todo el tramo', 'Backwater from end to end'],
  'fault.backed_up': [
    'El remanso desde {other} deja un tirante relativo de {value} o más en todo el tramo; se admite {limit}.',
    'Backwater from {other} holds y/D at {value} or more along the whole pipe; {limit} is allowed.',
  ],
  'cure.backed_up': [
    'Llegue más alto, descargue en un punto más bajo o prevea una cámara de bombeo.',
    'Arrive higher, discharge at a lower point, or plan a lift station.',
  ],
  'rule.backwater': ['Remanso en la salida', 'Backwater at the outlet'],
  'fault.backwater': [
    'El remanso desde {other} sube el tirante relativo a {value} en su salida; se admite {limit}.',
    'Backwater from {other} raises y/D to {value} at its outlet; {limit} is allowed.',
  ],
  'cure.backwater': [
    'Llegue más alto, o prevea limpiar más a menudo ese extremo.',
    'Arrive higher, or plan to clean that end more often.',
  ],
  'rule.manhole_overflows': ['Buzón que rebosa', 'Manhole overflows'],
  'fault.manhole_overflows': [
    'El agua necesita llegar a {value}, {gap} sobre la tapa.',
    'The water would have to reach {value}, {gap} above the rim.',
  ],
  'cure.manhole_overflows': [
    'Alivie los tramos ahogados o en carga aguas abajo, o bombee.',
    'Relieve the drowned or surcharged pipes downstream, or pump.',
  ],
  'rule.min_freeboard': ['Buzón a punto de rebosar', 'Manhole nearly overflows'],
  'fault.min_freeboard': [
    'Está en carga, con el agua a {value} de la tapa; se pide {limit}.',
    'It is surcharged, with water {value} below the rim; {limit} is wanted.',
  ],
  'cure.min_freeboard': [
    'Alivie los tramos aguas abajo, y revise las conexiones bajas.',
    'Relieve the pipes downstream, and check the low house connections.',
  ],
  'rule.hydraulic_jump': ['Resalto hidráulico', 'Hydraulic jump'],
  'fault.hydraulic_jump': [
    'El flujo de {other} llega a {value} y se frena a {limit}.',
    'The flow of {other} arrives at {value} and slows to {limit}.',
  ],
  'cure.hydraulic_jump': [
    'Prevea una caída o un buzón disipador ventilado y revestido, o suavice el cambio de pendiente.',
    'Plan a drop or a lined and vented stilling manhole, or ease the change of slope.',
  ],
  'rule.needs_anchors': ['Pendiente que requiere anclajes', 'Slope needs anchors'],
  'fault.needs_anchors': [
    'Pendiente de {value}; sobre {limit} el tubo debe anclarse.',
    'Slope is {value}; above {limit} the pipe must be anchored.',
  ],
  'cure.needs_anchors': [
    'Prevea dados de anclaje, que no están en el presupuesto, o tiéndalo con caídas.',
    'Plan anchor blocks, which are not in the budget, or flatten it with drops.',
  ],
  'rule.tailwater_unknown': ['Remanso sin verificar', 'Backwater not checked'],
  'fault.tailwater_unknown': [
    'Descarga en {other}, cuyo nivel de agua no se conoce; se supone descarga libre.',
    'It discharges into {other}, whose water level is unknown; a free fall is assumed.',
  ],
  'cure.tailwater_unknown': [
    'Complete los datos de ese tramo, o termine aquí en una descarga con su nivel de agua.',
    'Complete that pipe, or end here at an outfall with its tailwater.',
  ],
  'rule.joins_below_invert': ['Llega bajo el colector existente', 'Arrives under the existing sewer'],
  'fault.joins_below_invert': [
    'Llega a la cota {value}, bajo el fondo de {other}, que está a {limit}.',
    'It arrives at {value}, under the invert of {other} at {limit}.',
  ],
  'cure.joins_below_invert': [
    'Llegue más alto, empalme aguas abajo o prevea una cámara de bombeo.',
    'Arrive higher, join further downstream, or plan a lift station.',
  ],
  'rule.joins_below_crown': [
    'Llega bajo la clave del colector existente',
    'Joins under the crown of the existing sewer',
  ],
  'fault.joins_below_crown': [
    'Su clave llega a {value}, bajo la de {other}, que está a {limit}.',
    'Its crown arrives at {value}, under that of {other} at {limit}.',
  ],
  'cure.joins_below_crown': [
    'Llegue más alto o empalme aguas abajo, para que no se remanse si el colector se llena.',
    'Arrive higher or join further downstream, so that it does not back up if the sewer fills.',
  ],
  'existingCure.min_shear': [
    'Ya está construido: prevea limpiarlo con frecuencia, o reemplácelo.',
    'It is built already: plan to flush it often, or replace it.',
  ],
  'existingCure.min_full_velocity': [
    'Ya está construido: prevea limpiarlo con frecuencia, o reemplácelo.',
    'It is built already: plan to flush it often, or replace it.',
  ],
  'existingCure.min_velocity': [
    'Ya está construido: prevea limpiarlo con frecuencia, o reemplácelo.',
    'It is built already: plan to flush it often, or replace it.',
  ],
  'existingCure.min_slope': [
    'Ya está construido: prevea limpiarlo con frecuencia, o reemplácelo.',
    'It is built already: plan to flush it often, or replace it.',
  ],
  'existingCure.backwater': [
    'Ya está construido: prevea limpiarlo con frecuencia, o reemplácelo.',
    'It is built already: plan to flush it often, or replace it.',
  ],
  'existingCure.surcharged': [
    'Ya está construido: derive parte del caudal, tienda un tubo de alivio o reemplácelo.',
    'It is built already: divert some of the flow, lay a relief pipe, or replace it.',
  ],
  'existingCure.max_depth_ratio': [
    'Ya está construido: derive parte del caudal, tienda un tubo de alivio o reemplácelo.',
    'It is built already: divert some of the flow, lay a relief pipe, or replace it.',
  ],
  'existingCure.max_depth_ratio_supercritical': [
    'Ya está construido: derive parte del caudal, tienda un tubo de alivio o reemplácelo.',
    'It is built already: divert some of the flow, lay a relief pipe, or replace it.',
  ],
  'existingCure.drowned': [
    'Ya está construido: alivie los tramos de aguas abajo o bombee, y proteja las conexiones bajas.',
    'It is built already: relieve the pipes downstream or pump, and protect the low connections.',
  ],
  'existingCure.backed_up': [
    'Ya está construido: alivie los tramos de aguas abajo o bombee, y proteja las conexiones bajas.',
    'It is built already: relieve the pipes downstream or pump, and protect the low connections.',
  ],
  'existingCure.min_cover': [
    'Ya está construido: protéjalo con concreto o rellene sobre él.',
    'It is built already: encase it, or raise the ground over it.',
  ],
  'existingCure.outlet_above_inlet': [
    'Ya está construido: revise las cotas, suba el tramo que llega o prevea una cámara de bombeo.',
    'It is built already: check the levels, raise the pipe that arrives, or plan a lift station.',
  ],
  'existingCure.crowns_not_matched': [
    'Ya está construido: vigile el remanso en el tramo que llega.',
    'It is built already: watch the pipe that arrives for backwater.',
  ],
  'existingCure.needs_anchors': [
    'Ya está construido: compruebe en campo que esté anclado.',
    'It is built already: confirm on site that it is anchored.',
  ],
  'existingCure.sewer_crossing': [
    'El colector ya está construido: pase la tubería de agua más alto, o proteja el cruce.',
    'The sewer is built already: carry the water main higher, or protect the crossing.',
  ],
  'existingCure.max_velocity': [
    'Ya está construido: revise su desgaste y revístalo si hace falta.',
    'It is built already: inspect it for wear, and line it if need be.',
  ],
  'rule.below_formula_slope': ['Pendiente menor que la de la fórmula', "Flatter than the formula's slope"],
  'fault.below_formula_slope': [
    'Cumple la tensión tractiva, pero su pendiente de {value} es menor que la de la fórmula, {limit}.',
    "It meets the shear stress, but its slope of {value} is under the formula's {limit}.",
  ],
  'cure.below_formula_slope': [
    'Aumente la pendiente, o justifíquela con la tensión tractiva.',
    'Steepen the pipe, or justify its slope by the shear stress.',
  ],
  'rule.min_manhole_depth': ['Buzón poco profundo', 'Manhole too shallow'],
  'fault.min_manhole_depth': [
    'Tiene {value} de profundidad; un buzón necesita {limit}.',
    'It is {value} deep; a manhole needs {limit}.',
  ],
  'cure.min_manhole_depth': [
    'Profundícelo, o marque sus tramos como de vereda para usar una buzoneta.',
    'Deepen it, or mark its pipes as under a footway to use a shallow manhole.',
  ],
  'rule.projection_too_large': ['Proyección desmedida', 'Projection too large'],
  'fault.projection_too_large': [
    'La proyección da {value} habitantes; se admiten hasta {limit}.',
    'The projection gives {value} people; at most {limit} are allowed.',
  ],
  'cure.projection_too_large': [
    'Revise la tasa, los años de los censos y el periodo.',
    'Check its rate, the years of its censuses, and its period.',
  ],
  'rule.no_pipes': ['Sin tuberías', 'No pipes'],
  'fault.no_pipes': [
    'No hay ninguna tubería, así que no se verificó ninguna red.',
    'There is no pipe, so no network was checked.',
  ],
  'cure.no_pipes': [
    'Dibuje o importe las tuberías. Si están en un archivo, revise qué se leyó de él.',
    'Draw or import the pipes. If they are in a file, look at what was read from it.',
  ],
  'rule.no_load': ['Red sin carga', 'Network has no load'],
  'fault.no_load': [
    'Su red no tiene población ni caudales, así que no se verificó su capacidad.',
    'Its network has no people and no flows, so its capacity was not checked.',
  ],
  'cure.no_load': [
    'Escriba la población en Demanda, o dé caudales a los nudos.',
    'Type the population under Demand, or give flows to the nodes.',
  ],
  'rule.not_priced': ['Obra fuera del presupuesto', 'Not in the budget'],
  'fault.not_priced': [
    'El proyecto necesita esta obra, pero no está dimensionada ni tiene precio.',
    'The scheme needs this work, but it is neither sized nor priced.',
  ],
  'cure.not_priced': [
    'Agréguele su obra o márquela como existente. Para una bomba, agregue una partida global.',
    'Add its work, or mark it as existing. For a pump, add a lump sum.',
  ],
} as const;
