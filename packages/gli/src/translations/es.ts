// Spanish. Model-translated; no native speaker has reviewed it.
import type { Catalogue } from '../types/translations.js'

const catalogue: Catalogue = {
  'cannot read the file: {cause}': 'no se puede leer el archivo: {cause}',
  'the config file does not exist: part of its path is not a folder':
    'el archivo de configuración no existe: una parte de su ruta no es un directorio',
  'the config file does not exist: it is a symbolic link that leads nowhere':
    'el archivo de configuración no existe: es un enlace simbólico roto',
  'the config file does not exist': 'el archivo de configuración no existe',
  'it is not a regular file': 'no es un archivo regular',
  'it is a named pipe that no program writes to':
    'es una tubería con nombre en la que no escribe ningún programa',
  'it would be a project file, not a file of your own':
    'sería un archivo de proyecto, no un archivo personal',
  'it would lie outside the folders that are allowed': 'quedaría fuera de los directorios permitidos',
  'cannot write the file: {cause}': 'no se puede escribir el archivo: {cause}',
  'cannot change {key}: {cause}': 'no se puede cambiar {key}: {cause}',
  '{key} holds a value, not a section': '{key} contiene un valor, no una sección',
  'cannot edit a file that onParse reads without an onWrite':
    'sin onWrite no se puede editar un archivo que se lee con onParse',
  'the file already exists': 'el archivo ya existe',
  'other values would change with it, as happens with aliases and block text; edit the file by hand':
    'también cambiarían otros valores, como ocurre con los alias y los bloques de texto; edite el archivo a mano',
  'the file would not read back with this value and its other values intact':
    'el archivo no podría volver a leerse con este valor y los demás intactos',
  'it comes from an alias; edit the file by hand': 'el valor procede de un alias; edite el archivo a mano',
  'not valid UTF-8, perhaps a legacy code page; save the file in the UTF-8 encoding':
    'no es UTF-8 válido, quizá sea una página de códigos antigua; guarde el archivo con la codificación UTF-8',
  'not valid UTF-16; save the file in the UTF-8 encoding':
    'no es UTF-16 válido; guarde el archivo con la codificación UTF-8',
  'a NUL character, as in binary or UTF-32 data; save the file in the UTF-8 encoding':
    'hay un carácter NUL, como en datos binarios o UTF-32; guarde el archivo con la codificación UTF-8',
  '"extends" takes a path, or a list of paths': '"extends" admite una ruta o una lista de rutas',
  '"extends" takes paths of files, not URLs': '"extends" admite rutas de archivos, no URL',
  'it extends {path}, which lies outside the folders that are allowed':
    'el archivo extiende {path}, que está fuera de los directorios permitidos',
  'it extends {path}, which cannot be read: {cause}':
    'el archivo extiende {path}, que no se puede leer: {cause}',
  'it extends {path}, which does not exist': 'el archivo extiende {path}, que no existe',
  'it is a folder': 'es un directorio',
  'it extends too many files: the limit is {limit}':
    'el archivo extiende demasiados archivos: el límite es {limit}',
  'the files that it extends are too large: together, the limit is 4 MiB and 250,000 values':
    'los archivos que extiende son demasiado grandes: el límite total es de 4 MiB y 250 000 valores',
  'these files extend each other in a loop: {files}':
    'estos archivos se extienden entre sí en un bucle: {files}',
  'there is no home folder; set HOME': 'no hay directorio personal; defina HOME',
  'the working directory does not exist any more': 'el directorio de trabajo ya no existe',
  'cannot find the file: {cause}': 'no se puede encontrar el archivo: {cause}',
  'the file ends too early': 'el archivo termina antes de lo esperado',
  'a comma, colon or bracket is missing or misplaced':
    'faltan o están mal colocados una coma, dos puntos, un corchete o una llave',
  'unexpected character; keys and text need double quotes':
    'carácter inesperado; las claves y el texto van entre comillas dobles',
  'invalid {format}: {cause}': '{format} no válido: {cause}',
  'duplicate key': 'clave duplicada',
  'a no-break space stands where an ordinary space belongs':
    'hay un espacio de no separación donde debe ir un espacio normal',
  'a Markdown code fence; remove the lines with ```':
    'hay un bloque de código de Markdown; elimine las líneas con ```',
  'typographic quotes; use straight ones': 'hay comillas tipográficas; use comillas rectas',
  'a space must follow the colon of a key': 'tras los dos puntos de una clave debe ir un espacio',
  'write "key: value", not "key = value"': 'escriba "clave: valor", no "clave = valor"',
  'text that holds ": ", or starts with @, ` or %, needs quotes':
    'el texto que contiene ": " o empieza por @, ` o % debe ir entre comillas',
  'a closing quote is missing': 'faltan las comillas de cierre',
  'within double quotes, write each backslash twice':
    'entre comillas dobles, escriba dos veces cada barra invertida',
  'text needs double quotes, and true and false are lower case':
    'el texto va entre comillas dobles, y true y false, en minúsculas',
  'lines must end in LF or CRLF, not CR': 'las líneas deben terminar en LF o CRLF, no en CR',
  'tabs cannot indent; use spaces': 'no se puede sangrar con tabuladores; use espacios',
  'a closing bracket, a closing quote or a comma is missing':
    'falta una coma, o cerrar un corchete, una llave o unas comillas',
  'malformed tag': 'etiqueta mal formada',
  'aliases expand too far: the limit is 100,000 values':
    'los alias se expanden demasiado: el límite es de 100 000 valores',
  'an alias names no earlier anchor; quote text that starts with *':
    'un alias no se refiere a ninguna ancla anterior; ponga entre comillas el texto que empiece por *',
  'a key must be text, not a list or a mapping': 'una clave debe ser texto, no una lista ni un mapa',
  '<< can merge only mappings': '<< solo puede combinar mapas',
  'a key or value is missing': 'falta una clave o un valor',
  'unsupported YAML tag; quote text that starts with !':
    'etiqueta YAML no admitida; ponga entre comillas el texto que empiece por !',
  'a second YAML document starts here; a config file holds only one':
    'aquí empieza un segundo documento YAML; un archivo de configuración solo contiene uno',
  'the file is too large: the limit is 4 MiB': 'el archivo es demasiado grande: el límite es de 4 MiB',
  'nested too deeply: the limit is {limit} levels':
    'anidamiento demasiado profundo: el límite es de {limit} niveles',
  'too many values: the limit is about 250,000': 'demasiados valores: el límite es de unos 250 000',
  'it belongs to another user': 'el archivo pertenece a otro usuario',
  'it belongs to another user, who has not made it readable':
    'el archivo pertenece a otro usuario, que no ha dado permiso de lectura',
  'it cannot be examined: {cause}': 'no se puede examinar el archivo: {cause}',
  'skipped, because {cause}': 'se omite porque {cause}',
  '{key} has another value on line {line}': '{key} tiene otro valor en la línea {line}',
  'cannot parse the file: {cause}': 'no se puede analizar el archivo: {cause}',
  "onParse returned no data for this file; it must return the file's values, or null if there are none":
    'onParse no devolvió datos para este archivo; debe devolver sus valores, o null si no hay ninguno',
  'invalid config: {issue} (and {count} more)': 'configuración no válida: {issue} (y {count} más)',
  'invalid config: {issue}': 'configuración no válida: {issue}',
  'invalid {key}: {issue} (and {count} more)': 'valor no válido para {key}: {issue} (y {count} más)',
  'invalid {key}: {issue}': 'valor no válido para {key}: {issue}',
  'not valid': 'no válido',
  'invalid syntax': 'sintaxis no válida',
  'permission denied': 'permiso denegado',
  'part of its path is not a folder': 'una parte de su ruta no es un directorio',
  'its symbolic links form a loop': 'sus enlaces simbólicos forman un bucle',
  'its name is too long': 'su nombre es demasiado largo',
  'duplicate key {key}': 'clave duplicada {key}',
  'the top level must be a mapping of keys to values, not a list':
    'el nivel superior debe ser un mapa de claves y valores, no una lista',
  'the top level must be a mapping of keys to values, not a single value':
    'el nivel superior debe ser un mapa de claves y valores, no un único valor',
  'Print the script for bash': 'Mostrar el script para bash',
  'Put this line in ~/.bashrc': 'Añada esta línea a ~/.bashrc',
  'Print the script for zsh': 'Mostrar el script para zsh',
  'Put this line in ~/.zshrc': 'Añada esta línea a ~/.zshrc',
  'Print the script for fish': 'Mostrar el script para fish',
  'Put this line in ~/.config/fish/config.fish': 'Añada esta línea a ~/.config/fish/config.fish',
  'Print the script for nushell': 'Mostrar el script para nushell',
  'Put this line in config.nu': 'Añada esta línea a config.nu',
  'Print the script for powershell': 'Mostrar el script para powershell',
  'Put this line in $PROFILE': 'Añada esta línea a $PROFILE',
  'Print a tab completion script for a shell': 'Mostrar un script de autocompletado para un shell',
  'no config file can pass {option}': 'un archivo de configuración no puede pasar {option}',
  'it leads back to itself: {loop}': 'acaba remitiendo a sí mismo: {loop}',
  'it is no command; the option of that name belongs at the top of the file':
    'no es un comando; la opción con ese nombre va en el nivel superior del archivo',
  'an alias cannot hide a command': 'un alias no puede ocultar un comando',
  '(not valid)': '(no válido)',
  'it must be text, or a list of words': 'debe ser texto o una lista de palabras',
  'it is empty': 'está vacío',
  'no shell runs it, so quote each of | & ; < > and line breaks':
    'no lo ejecuta ningún shell, así que ponga entre comillas | & ; < > y los saltos de línea',
  'invalid alias {name}: {reason}': 'alias {name} no válido: {reason}',
  'Which config file to change': 'Qué archivo de configuración cambiar',
  PLACE: 'LUGAR',
  place: 'lugar',
  'Replace a file that exists': 'Reemplazar un archivo existente',
  'Print JSON': 'Mostrar como JSON',
  'Dots lead into these keys, as in name.key=value.':
    'Los puntos dan acceso al interior de estas claves, como en nombre.clave=valor.',
  SETTINGS: 'AJUSTES',
  ENVIRONMENT: 'ENTORNO',
  '{variable} names the config file, in place of the search.':
    '{variable} indica el archivo de configuración, que entonces no se busca.',
  "The key of a global option stands alone. The key of a command's option follows the names that lead to the command.\n\nThe command line wins over the environment, the environment over the file, and the file over a default.":
    'La clave de una opción global va sola. La clave de una opción de un comando va tras los nombres que llevan a ese comando.\n\nLa línea de comandos tiene prioridad sobre el entorno; el entorno, sobre el archivo; y el archivo, sobre el valor predeterminado.',
  'Print the path of the config file': 'Mostrar la ruta del archivo de configuración',
  'Create the config file with just these values': 'Crear el archivo de configuración solo con estos valores',
  'Check values and store them': 'Comprobar valores y guardarlos',
  'Print the value in effect': 'Mostrar el valor en vigor',
  key: 'clave',
  'Remove a key from the file': 'Eliminar una clave del archivo',
  'Open the file in your editor, and check it afterwards':
    'Abrir el archivo en el editor y comprobarlo después',
  'List each value in effect, with its origin': 'Listar los valores en vigor, con su origen',
  'List the profiles': 'Listar los perfiles',
  'Print a JSON Schema of the file, for editors': 'Mostrar un esquema JSON del archivo, para editores',
  'unknown command {name}': 'comando desconocido {name}',
  '{key} has been renamed to {name}': '{key} ahora se llama {name}',
  'a config file cannot set {key}': 'un archivo de configuración no puede definir {key}',
  'to reach the keys of a profile, pass {option} NAME':
    'para acceder a las claves de un perfil, use {option} NOMBRE',
  '{key} can only be changed by editing the file': '{key} solo se puede cambiar editando el archivo',
  '{key} is not an option of {command}': '{key} no es una opción de {command}',
  '{key} is not a global option': '{key} no es una opción global',
  'a word is no key or command here; it is not repeated, since it may be the value of {name}; write {key}=VALUE as one word':
    'una palabra no es aquí ni clave ni comando; no se muestra porque podría ser el valor de {name}; escriba {key}=VALOR como una sola palabra',
  '{key} takes {count} words, as in {example}, or a JSON array of them': {
    one: '{key} requiere {count} palabra, como en {example}, o un array JSON con ella',
    other: '{key} requiere {count} palabras, como en {example}, o un array JSON con ellas',
  },
  "write an alias as {key}.NAME='COMMAND ...'": "escriba un alias como {key}.NOMBRE='COMANDO ...'",
  'a name has no spaces, and no dash in front': 'un nombre no lleva espacios ni empieza por un guion',
  'a name is missing in {key}': 'falta un nombre en {key}',
  'a key can have at most {count} parts': 'una clave puede tener como máximo {count} partes',
  '{key} is a list; set it as a whole': '{key} es una lista; defínala entera',
  'Commands of your own': 'Comandos propios',
  '{key} is not set in {file}': 'la clave {key} no está definida en {file}',
  '{key} is not set in the profile {name} of {file}':
    'la clave {key} no está definida en el perfil {name} de {file}',
  '{key} holds other values too; set it to those to keep, or delete it without a value':
    '{key} contiene también otros valores; defina la clave con los que quiera conservar, o elimínela sin indicar un valor',
  "the key 'profile' still chooses {name}; set it to another, or delete it":
    "la clave 'profile' sigue eligiendo {name}; asígnele otro perfil o elimínela",
  '{key} still comes from {place}, a file that is extended':
    '{key} sigue procediendo de {place}, un archivo que se extiende',
  '{file} stays as it was last saved': '{file} queda como se guardó por última vez',
  'no editor is set; name one in VISUAL or EDITOR':
    'no hay ningún editor definido; indique uno en VISUAL o EDITOR',
  'the editor {name} could not start: {reason}': 'no se pudo iniciar el editor {name}: {reason}',
  'the editor {name} was not found': 'no se encontró el editor {name}',
  'the editor {name} ended with {signal}': 'el editor {name} terminó por la señal {signal}',
  'the editor {name} ended with exit code {code}': 'el editor {name} terminó con el código de salida {code}',
  'the file is saved as you left it': 'el archivo está guardado tal como lo dejó',
  'write each setting as key=value': 'escriba cada ajuste como clave=valor',
  'a profile cannot choose a profile; to use {name} from now on, leave out {option}':
    'un perfil no puede elegir un perfil; para usar {name} a partir de ahora, omita {option}',
  '{file} only links to {target}, which is not replaced; remove the link first':
    '{file} es solo un enlace a {target}, que no se reemplaza; elimine primero el enlace',
  '{file} links to {target}, which does not look like a config file of this program; remove the link, or use {option} home':
    '{file} es un enlace a {target}, que no parece un archivo de configuración de este programa; elimine el enlace o use {option} home',
  'in use, {place}': 'en uso, {place}',
  '{key} changes nothing in {name}; is it spelt right?':
    '{key} no cambia nada en {name}; ¿está bien escrita la clave?',
  'invalid value for {key}: {reason}; set it in the same command':
    'valor no válido para {key}: {reason}; defínalo en el mismo comando',
  'invalid value for {key}: {reason}': 'valor no válido para {key}: {reason}',
  '{name} has no key {key}': '{name} no tiene la clave {key}',
  '{key} is not set': 'la clave {key} no está definida',
  default: 'predeterminado',
  'this command needs a config file; leave out {option}':
    'este comando necesita un archivo de configuración; omita {option}',
  '{file} is not in a place that is searched': '{file} no está en ninguno de los lugares donde se busca',
  '{file} is not read here, because {other} comes first':
    '{file} no se lee aquí porque {other} tiene prioridad',
  '{file} is now read here in place of {other}': 'ahora se lee aquí {file} en lugar de {other}',
  'Files whose values lie below those of this one':
    'Archivos cuyos valores se aplican donde este no define otros',
  'Named sets of keys, which win over the others when they are chosen':
    'Conjuntos de claves con nombre, que tienen prioridad sobre las demás cuando se eligen',
  '{key} is a secret, and {file} is a project file that may be shared; {option} home stores it in your own':
    '{key} es un secreto, y {file} es un archivo de proyecto que podría compartirse; {option} home lo guarda en su archivo personal',
  '{key} is a secret, and others can read {file}; chmod 600 makes it private':
    '{key} es un secreto, y otros pueden leer {file}; chmod 600 lo hace privado',
  'the profile {name} is new in the project file {file}; to change the one in {other}, use {option}':
    'el perfil {name} es nuevo en el archivo de proyecto {file}; para cambiar el de {other}, use {option}',
  'the names of commands come first, and hold for all keys of the line':
    'los nombres de los comandos van primero y valen para todas las claves de la línea',
  'There are no profiles': 'No hay perfiles',
  '{project} is read here in place of {file}, whose profiles are {names}':
    'aquí se lee {project} en lugar de {file}, cuyos perfiles son {names}',
  'the profile {name} is new': 'el perfil {name} es nuevo',
  '{key} is read before any config file, so the stored value has no effect there; pass {option} or set {variable}':
    '{key} se lee antes que cualquier archivo de configuración, así que el valor guardado no tiene efecto en ese momento; use {option} o defina {variable}',
  '{key} is read before any config file, so the stored value has no effect there; pass {option}':
    '{key} se lee antes que cualquier archivo de configuración, así que el valor guardado no tiene efecto en ese momento; use {option}',
  'if the layer {layer} has a value for {key}, that wins over the stored one':
    'si la fuente {layer} tiene un valor para {key}, este tiene prioridad sobre el guardado',
  '{place}: the profile {name}, which is in use, overrides {key}':
    '{place}: el perfil {name}, que está en uso, tiene prioridad para {key}',
  '{file} has the profile {name} already; {option} replaces it':
    '{file} ya tiene el perfil {name}; {option} lo reemplaza',
  'Created the profile {name} in {file}': 'Se ha creado el perfil {name} en {file}',
  'Created {file}': 'Se ha creado {file}',
  'only your own config file can set {key}, and {file} is a project file; use {option} home':
    'solo su archivo de configuración personal puede definir {key}, y {file} es un archivo de proyecto; use {option} home',
  '{option} is not stored; for that, write {key}=VALUE':
    '{option} no se guarda; para ello, escriba {key}=VALOR',
  'Read this config file and no other': 'Leer solo este archivo de configuración',
  FILE: 'ARCHIVO',
  'Show or change the settings in the config file':
    'Mostrar o cambiar los ajustes del archivo de configuración',
  'Create the config file from the global options given':
    'Crear el archivo de configuración con las opciones globales indicadas',
  'Read no config file': 'No leer ningún archivo de configuración',
  'Use this profile of the config file': 'Usar este perfil del archivo de configuración',
  NAME: 'NOMBRE',
  name: 'nombre',
  '{file} has it, but {project} is read here in its place':
    '{file} lo tiene, pero aquí se lee {project} en su lugar',
  'the profiles are {names}': 'perfiles disponibles: {names}',
  'no config file in use has any': 'ningún archivo de configuración en uso tiene perfiles',
  'unknown profile {name}': 'perfil desconocido {name}',
  'no project file can pass {option}': 'un archivo de proyecto no puede pasar {option}',
  'no project file can change {option}': 'un archivo de proyecto no puede cambiar {option}',
  '{file}: this project file hides {place}, which sets {name} to {value}':
    '{file}: este archivo de proyecto oculta {place}, donde {name} se define como {value}',
  '{file}: this project file hides {place}, which sets {name}':
    '{file}: este archivo de proyecto oculta {place}, donde se define {name}',
  '{place}: {path} leads to {target} through a symbolic link':
    '{place}: {path} lleva a {target} a través de un enlace simbólico',
  '{place}: this project file sets {name} to {value}':
    '{place}: este archivo de proyecto define {name} como {value}',
  '{place}: this project file makes {name} an alias of {words}':
    '{place}: este archivo de proyecto hace de {name} un alias de {words}',
  '{place}: this project file sets {count} more key of {name}':
    '{place}: este archivo de proyecto define {count} clave más de {name}',
  '{place}: this project file sets {count} more keys of {name}':
    '{place}: este archivo de proyecto define {count} claves más de {name}',
  '{option} replaces it': '{option} lo reemplaza',
  '{variable} names it': 'se indica en {variable}',
  '{place}: {key} and {other} on line {line} give one option different values':
    '{place}: {key} y {other}, en la línea {line}, dan valores distintos a la misma opción',
  '{place}: {key} and {other} give one option different values':
    '{place}: {key} y {other} dan valores distintos a la misma opción',
  '{place}: {key} must be a section of keys': '{place}: {key} debe ser una sección de claves',
  'it belongs at the top of the file, not in a profile':
    'va en el nivel superior del archivo, no en un perfil',
  '{count} more unknown key': '{count} clave desconocida más',
  '{count} more unknown keys': '{count} claves desconocidas más',
  '{place}: {key} is ignored: only your own config file can set it, not a project file':
    '{place}: se ignora la clave {key}: solo puede definirla su archivo de configuración personal, no un archivo de proyecto',
  '{place}: {key} has been renamed to {name}': '{place}: {key} ahora se llama {name}',
  '{place}: {key} is ignored: an alias cannot hide a command':
    '{place}: se ignora la clave {key}: un alias no puede ocultar un comando',
  'a file cannot set that option': 'un archivo no puede definir esa opción',
  "a command's section belongs under {key}": 'la sección de un comando va dentro de {key}',
  'did you mean {name}?': '¿quiso decir {name}?',
  'did you mean {names} or {name}?': '¿quiso decir {names} o {name}?',
  '{place}: unknown key that starts with {key}; is its value set apart from it?':
    '{place}: clave desconocida que empieza por {key}; ¿está separada de su valor?',
  "{place}: unknown key after {key}; if it is that key's value, put it in quotes there":
    '{place}: clave desconocida después de {key}; si es el valor de esa clave, póngalo allí entre comillas',
  '{place}: unknown key {key}': '{place}: clave desconocida {key}',
  'no config file sets it': 'ningún archivo de configuración define esta clave',
  'it is not shown, as it may hold a secret. Write {option}=VALUE as one word, in quotes if it has a space':
    'no se muestra porque podría contener un secreto. Escriba {option}=VALOR como una sola palabra, entre comillas si tiene espacios',
  'it is not shown, as it may hold a secret': 'no se muestra porque podría contener un secreto',
  "{option} takes every word up to the next option, so put the arguments first, or '--' before them":
    "{option} toma todas las palabras hasta la siguiente opción, así que ponga los argumentos primero, o '--' delante de ellos",
  "{option} takes the word after it, so put the arguments first, or '--' before them":
    "{option} toma la palabra siguiente, así que ponga los argumentos primero, o '--' delante de ellos",
  "the '--' before the command makes an argument of {option}":
    "el '--' delante del comando convierte {option} en un argumento",
  "no word after '--' is an option": "ninguna palabra después de '--' es una opción",
  'an option starts with plain hyphens, as in {example}':
    'una opción empieza por guiones normales, como en {example}',
  '{option} takes no value': '{option} no admite ningún valor',
  "a switch takes a value only after '=', as in {example}":
    "una opción de sí o no solo admite un valor tras '=', como en {example}",
  "a value of {option} must be attached to it with '='": "el valor de {option} debe ir unido con '='",
  "unknown command for '{parent}'": "comando desconocido para '{parent}'",
  'unknown command': 'comando desconocido',
  "unknown command {word} for '{parent}'": "comando desconocido {word} para '{parent}'",
  'unknown command {word}': 'comando desconocido {word}',
  'unknown option': 'opción desconocida',
  'unknown option {option}': 'opción desconocida {option}',
  "unknown option that starts with {option}; put '=' before its value":
    "opción desconocida que empieza por {option}; ponga '=' delante de su valor",
  "it belongs after '{command}'": "va después de '{command}'",
  "it belongs to '{command}', the default command": "pertenece a '{command}', el comando predeterminado",
  "a long option takes two dashes, as in {example}. If it is meant as text, put '--' before it":
    "una opción larga lleva dos guiones, como en {example}. Si se trata de texto, ponga '--' delante",
  "an option takes plain hyphens, as in {example}. If it is meant as text, put '--' before it":
    "una opción lleva guiones normales, como en {example}. Si se trata de texto, ponga '--' delante",
  "a long option takes two dashes, as in {example}. If it is meant as text, attach it to {option} with '='":
    "una opción larga lleva dos guiones, como en {example}. Si se trata de texto, únalo a {option} con '='",
  "an option takes plain hyphens, as in {example}. If it is meant as text, attach it to {option} with '='":
    "una opción lleva guiones normales, como en {example}. Si se trata de texto, únalo a {option} con '='",
  'unexpected argument': 'argumento inesperado',
  "the words for {name} go after '--'": "las palabras para {name} van después de '--'",
  'unexpected argument {word}': 'argumento inesperado {word}',
  '{option} needs {count} values, {names}, but {missing} is missing':
    '{option} requiere {count} valores ({names}), pero falta {missing}',
  'if a value starts with a dash, write {example}': 'si un valor empieza por un guion, escriba {example}',
  '{option} needs a value': '{option} requiere un valor',
  '{option} needs a value; write one that starts with a dash as {option}=VALUE':
    '{option} requiere un valor; si empieza por un guion, escriba {option}=VALOR',
  '{option} needs a value; if that is {word}, write {example}':
    '{option} requiere un valor; si es {word}, escriba {example}',
  'caused by: {cause}': 'causa: {cause}',
  'and {count} more': 'y {count} más',
  'the run failed, and its message cannot be shown: {cause}':
    'la ejecución falló y no se puede mostrar su mensaje: {cause}',
  'error: {message}': 'error: {message}',
  'warning: {message}': 'advertencia: {message}',
  'expected text': 'se esperaba texto',
  'expected text, not a list or a section': 'se esperaba texto, no una lista ni una sección',
  'expected a decimal integer': 'se esperaba un número entero en base 10',
  'expected a decimal integer, not a list or a section':
    'se esperaba un número entero en base 10, no una lista ni una sección',
  'expected a number': 'se esperaba un número, como 1.5',
  'expected a number, not a list or a section': 'se esperaba un número, no una lista ni una sección',
  'expected a count': 'se esperaba un número de veces',
  'expected a count, not a list or a section': 'se esperaba un número de veces, no una lista ni una sección',
  'expected true or false (or yes/no, on/off, 1/0)': 'se esperaba true o false (o yes/no, on/off, 1/0)',
  'expected true or false (or yes/no, on/off, 1/0), not a list or a section':
    'se esperaba true o false (o yes/no, on/off, 1/0), no una lista ni una sección',
  'expected a list of single values': 'se esperaba una lista de valores simples',
  'expected key=value pairs, separated by commas': 'se esperaban pares clave=valor separados por comas',
  'expected key=value': 'se esperaba clave=valor',
  'expected a path': 'se esperaba una ruta',
  'expected a path, not a list or a section': 'se esperaba una ruta, no una lista ni una sección',
  'expected a URL, such as https://example.com': 'se esperaba una URL, como https://example.com',
  'expected a URL, such as https://example.com, not a list or a section':
    'se esperaba una URL, como https://example.com, no una lista ni una sección',
  'expected an ISO 8601 date, such as 2030-01-31': 'se esperaba una fecha ISO 8601, como 2030-01-31',
  'expected an ISO 8601 date, such as 2030-01-31, not a list or a section':
    'se esperaba una fecha ISO 8601, como 2030-01-31, no una lista ni una sección',
  'invalid value for {name}': 'valor no válido para {name}',
  'invalid value {value} for {name}': 'valor {value} no válido para {name}',
  'the layer {layer}: {message}': 'fuente {layer}: {message}',
  'to turn it off, write {option}': 'para desactivar la opción, escriba {option}',
  'to turn it on, write {option} alone': 'para activar la opción, escriba solo {option}',
  'expected {choices}': 'se esperaba {choices}',
  'expected a match for {pattern}': 'se esperaba un valor que coincida con {pattern}',
  'expected {count} value, {names}': 'se esperaba {count} valor ({names})',
  'expected {count} values, {names}': 'se esperaban {count} valores ({names})',
  'the integer is too large': 'el número entero es demasiado grande',
  'Run it again with GLI_DEBUG=true to see where this happened.':
    'Vuelva a ejecutarlo con GLI_DEBUG=true para ver dónde ha ocurrido.',
  'Usage: {usage}': 'Uso: {usage}',
  "Run '{command}' for more.": "Ejecute '{command}' para más información.",
  "the command '{command}' is deprecated": "el comando '{command}' está en desuso",
  '{option} is deprecated': '{option} está en desuso',
  "{option} is taken as an argument, since '--' stands before it; to give options, leave out the '--'":
    "{option} se toma como argumento porque lleva '--' delante; para indicar opciones, omita el '--'",
  'the command {former} was renamed to {current}': 'el comando {former} ahora se llama {current}',
  '{former} was renamed to {current}': '{former} ahora se llama {current}',
  "the command '{command}' needs a subcommand": "el comando '{command}' requiere un subcomando",
  '{option} takes no value; write it alone': '{option} no admite ningún valor; escriba solo la opción',
  '{options} are required': 'se requieren {options}',
  '{option} is required': 'se requiere {option}',
  '{option} cannot be used with {other}': '{option} no se puede usar con {other}',
  '{option} requires {other}': '{option} requiere {other}',
  'one of {options} is required': 'se requiere una de las opciones {options}',
  "the argument '{name}' is missing": "falta el argumento '{name}'",
  '{option} (or {variable})': '{option} (o {variable})',
  '{option} (set by default)': '{option} (valor predeterminado)',
  '{option} (set by the layer {layer})': '{option} (definida por la fuente {layer})',
  '{option} (set by {place})': '{option} (definida en {place})',
  'an onError hook': 'un hook onError',
  'Did you mean {names}?': '¿Quiso decir {names}?',
  required: 'obligatoria',
  'default: enabled': 'predeterminado: activada',
  'may be used more than once': 'puede usarse más de una vez',
  'KEY=VALUE': 'CLAVE=VALOR',
  arg: 'valor',
  'one of: {choices}': 'valores posibles: {choices}',
  SYNOPSIS: 'SINOPSIS',
  VERSION: 'VERSIÓN',
  DESCRIPTION: 'DESCRIPCIÓN',
  ARGUMENTS: 'ARGUMENTOS',
  'GLOBAL OPTIONS': 'OPCIONES GLOBALES',
  'COMMAND OPTIONS': 'OPCIONES DEL COMANDO',
  'OPTIONS OF {command}': 'OPCIONES DE {command}',
  'INHERITED OPTIONS': 'OPCIONES HEREDADAS',
  ALIASES: 'ALIAS',
  EXAMPLE: 'EJEMPLO',
  EXAMPLES: 'EJEMPLOS',
  '<default>': '<predeterminado>',
  COMMANDS: 'COMANDOS',
  'RELATED COMMANDS': 'COMANDOS RELACIONADOS',
  'HELP TOPICS': 'TEMAS DE AYUDA',
  'an onHelp hook failed: {reason}': 'falló un hook onHelp: {reason}',
  string: 'texto',
  integer: 'entero',
  number: 'número',
  boolean: 'booleano',
  list: 'lista',
  'key=value,...': 'clave=valor,...',
  'key=value': 'clave=valor',
  path: 'ruta',
  url: 'url',
  date: 'fecha',
  repeatable: 'repetible',
  'choices: {choices}': 'valores posibles: {choices}',
  'Without a command: {action}': 'Sin comando: {action}',
  Usage: 'Uso',
  Aliases: 'Alias',
  Arguments: 'Argumentos',
  Examples: 'Ejemplos',
  Commands: 'Comandos',
  'Other commands': 'Otros comandos',
  'Related commands': 'Comandos relacionados',
  'Help topics': 'Temas de ayuda',
  Options: 'Opciones',
  'Options of {command}': 'Opciones de {command}',
  'Inherited options': 'Opciones heredadas',
  'Global options': 'Opciones globales',
  'Show this help': 'Mostrar esta ayuda',
  command: 'comando',
  '[options]': '[opciones]',
  'asked for if missing': 'se pregunta si falta',
  'default: {value}': 'predeterminado: {value}',
  'separated by {separator}': 'separados por {separator}',
  'env: {variable}': 'variable: {variable}',
  'read-only': 'solo lectura',
  destructive: 'destructivo',
  deprecated: 'en desuso',
  'deprecated: {advice}': 'en desuso: {advice}',
  '{title}:': '{title}:',
  subcommand: 'subcomando',
  '[command options]': '[opciones del comando]',
  '[subcommand options]': '[opciones del subcomando]',
  '[arguments...]': '[argumentos...]',
  '[global options]': '[opciones globales]',
  'cannot get {option} from the layer {layer}: {reason}':
    'no se puede obtener {option} de la fuente {layer}: {reason}',
  'A host starts this command, and talks to it over stdin and stdout. The global options that it is given hold for every call.':
    'Un host inicia este comando y se comunica con él por stdin y stdout. Las opciones globales que reciba se aplican a todas las llamadas.',
  'Serve over stdin and stdout': 'Ejecutar el servidor por stdin y stdout',
  "Print what to put in a host's settings": 'Mostrar qué poner en los ajustes de un host',
  'Print the list of tools as JSON': 'Mostrar la lista de herramientas como JSON',
  'Print the settings that a host needs to start this server':
    'Mostrar los ajustes que necesita un host para iniciar este servidor',
  "Waiting for an MCP client. '{command}' shows how to set one up.":
    "Esperando a un cliente MCP. '{command}' muestra cómo configurar uno.",
  'Serve the commands to agents by the Model Context Protocol':
    'Ofrecer los comandos a agentes mediante el Model Context Protocol',
  '{option} is masked, so it is left out; set {variable} in "env"':
    '{option} es un secreto, así que se omite; defina {variable} en "env"',
  '{option} is masked, so it is left out; set it in "args"':
    '{option} es un secreto, así que se omite; defínalo en "args"',
  "Whose format to print; Cursor and most others read Claude's":
    'Host cuyo formato se muestra; Cursor y casi todos los demás leen el de Claude',
  'an upgrade may remove {path}; if it does, run this command again':
    'una actualización podría eliminar {path}; en ese caso, vuelva a ejecutar este comando',
  'the server needs {flags}; add any other permission that its commands need':
    'el servidor necesita {flags}; añada cualquier otro permiso que necesiten sus comandos',
  'Offer only the commands whose effect is read': 'Ofrecer únicamente los comandos de solo lectura',
  'Print the result as JSON': 'Mostrar el resultado como JSON',
  '{subject} failed: {reason}': '{subject} falló: {reason}',
  '{option} has no effect on this command': '{option} no tiene efecto en este comando',
  'the result is no table: its rows have more than {count} keys that the first one lacks; use --json':
    'el resultado no es una tabla: sus filas tienen más de {count} claves que no están en la primera; use --json',
  'the result cannot be written as JSON: {reason}': 'el resultado no se puede escribir como JSON: {reason}',
  '{file} is a batch file, which cannot be given a % or a line break as text':
    '{file} es un archivo por lotes, al que no se puede pasar un % ni un salto de línea como texto',
  'cannot work in {folder}: it is no folder': 'no se puede trabajar en {folder}: no es un directorio',
  'cannot work in {folder}: there is no such folder':
    'no se puede trabajar en {folder}: el directorio no existe',
  'cannot work in {folder}: it cannot be read ({code})':
    'no se puede trabajar en {folder}: no se puede leer ({code})',
  '{key} in {file} has no effect on what happens before config files are read; use {option} or set {variable}':
    '{key} en {file} no afecta a lo que ocurre antes de leer los archivos de configuración; use {option} o defina {variable}',
  '{key} in {file} has no effect on what happens before config files are read; use {option}':
    '{key} en {file} no afecta a lo que ocurre antes de leer los archivos de configuración; use {option}',
  'a secret must not pass through an agent': 'un secreto no debe pasar por un agente',
  'the question {question} cannot be asked because {reason}':
    'no se puede hacer la pregunta {question} porque {reason}',
  'the question {question} has nothing to choose from':
    'la pregunta {question} no tiene ninguna respuesta que elegir',
  '(separated by commas)': '(separados por comas)',
  'this client cannot ask its user': 'este cliente no puede preguntar a su usuario',
  '{option} is on': 'la opción {option} está activada',
  'the variable CI is set': 'la variable CI está definida',
  'the variable TERM says that the terminal is dumb': 'la variable TERM indica un terminal básico (dumb)',
  'stdin is not a terminal': 'stdin no es un terminal',
  'stderr is not a terminal': 'stderr no es un terminal',
  'the values for {name} cannot be listed: {reason}': 'no se pueden listar los valores de {name}: {reason}',
  '{command} needs a confirmation, and cannot ask for it because {reason}; pass {option}':
    '{command} requiere confirmación y no puede pedirla porque {reason}; use {option}',
  '{command} needs a confirmation, and cannot ask for it because {reason}; pass {option} in the call of invoke()':
    '{command} requiere confirmación y no puede pedirla porque {reason}; use {option} en la llamada a invoke()',
  '{command} was not confirmed': 'no se confirmó {command}',
  'no question can be asked because {reason}': 'no se puede preguntar porque {reason}',
  '(separated by {separator})': '(separados por {separator})',
  'no answer is left for the question {question}': 'no queda ninguna respuesta para la pregunta {question}',
  'Go ahead without asking': 'Continuar sin preguntar',
  'Fail rather than ask': 'Fallar en lugar de preguntar',
  'Only the first line was taken.': 'Solo se ha tomado la primera línea.',
  'Space marks, Enter accepts, typing filters': 'Espacio marca, Intro acepta, escribir filtra',
  'Arrows move, Enter accepts, typing filters': 'Las flechas mueven, Intro acepta, escribir filtra',
  'Nothing matches': 'Sin coincidencias',
  '(as typed)': '(tal como se escribió)',
  'input keeps arriving': 'no dejan de llegar datos de entrada',
  '{name} needs a value': '{name} requiere un valor',
  yes: 'sí',
  no: 'no',
  'Please answer {yes} or {no}.': 'Responda {yes} o {no}.',
  'a {kind} hook': 'un hook {kind}',
  'a precondition of this command was not met': 'no se cumple una condición previa de este comando',
  'the action': 'la acción',
  '{subject} never finished: it waits for something that can no longer happen':
    '{subject} no llegó a terminar: espera algo que ya no puede ocurrir',
  "there is no home folder for '{path}'; set HOME": "no hay directorio personal para '{path}'; defina HOME",
  'the clean-up': 'la limpieza',
  'a factory': 'una función de fábrica',
  'the working directory no longer exists': 'el directorio de trabajo ya no existe',
  'the working directory cannot be read': 'no se puede leer el directorio de trabajo',
  '{items} or {last}': '{items} o {last}',
  '{items} and {last}': '{items} y {last}',
  'the line has {operator}, which needs a shell; quote it, or pass an array':
    'la línea contiene {operator}, que requiere un shell; póngalo entre comillas o pase un array',
  'the line ends in a backslash': 'la línea termina en una barra invertida',
  'a quote is not closed': 'hay comillas sin cerrar',
  '{first}; {second}': '{first}; {second}',
  '{first}: {second}': '{first}: {second}',
  '{first}, {second}': '{first}, {second}',
  'a write by another user was cut short; check the file, then remove {lock}':
    'se interrumpió una escritura de otro usuario; compruebe el archivo y luego elimine {lock}',
  'another program changed it meanwhile': 'otro programa lo ha cambiado mientras tanto',
  '{lock} is in the way of its lock': '{lock} ocupa el lugar de su bloqueo',
  'this program asked for its lock while already holding it':
    'este programa pidió su bloqueo cuando ya lo tenía',
  'two tasks of this program each wait for a lock that the other holds':
    'dos tareas de este programa esperan cada una un bloqueo que tiene la otra',
  'another task of this program holds the lock {lock}': 'otra tarea de este programa tiene el bloqueo {lock}',
  'another process holds the lock {lock}': 'otro proceso tiene el bloqueo {lock}',
  'other writers kept coming between': 'otras escrituras se interpusieron una y otra vez',
  'permission denied: the folder {folder} is read-only for this user':
    'permiso denegado: el directorio {folder} es de solo lectura para este usuario',
  'its folder is missing and cannot be created, as behind a symbolic link that leads nowhere':
    'su directorio no existe y no se puede crear, como ocurre tras un enlace simbólico roto',
  'the disk is full': 'el disco está lleno',
  'the disk quota is used up': 'se ha agotado la cuota de disco',
  'it would be larger than the system allows': 'sería más grande de lo que permite el sistema',
  'it is in use, or mounted on its own, and cannot be replaced':
    'está en uso, o montado por separado, y no se puede reemplazar',
  'the file system is read-only': 'el sistema de archivos es de solo lectura',
  'it is read-only': 'es de solo lectura',
  'a writer on another machine took over the lock meanwhile':
    'un proceso de otra máquina ha tomado el bloqueo mientras tanto',
  'serving MCP needs its SDK; install it with: npm install @modelcontextprotocol/server':
    'el servidor MCP necesita su SDK; instálelo con: npm install @modelcontextprotocol/server',
  '{option} needs the name of a field': '{option} requiere el nombre de un campo',
  'this result has no fields for {option} to choose from':
    'este resultado no tiene campos que elegir con {option}',
  'unknown field {field}; the fields are {fields}': 'campo desconocido {field}; campos disponibles: {fields}',
  'How to print the result': 'Cómo mostrar el resultado',
  format: 'formato',
  'Print only these fields of the result, such as id,author.login':
    'Mostrar solo estos campos del resultado, como id,author.login',
  fields: 'campos',
  'these fields came after the header and are left out: {fields}; name them with {option}':
    'estos campos llegaron después de la cabecera y se omiten: {fields}; indíquelos con {option}',
  'the command has run, so its result is printed with no choice of fields: {reason}':
    'el comando ya se ha ejecutado, así que su resultado se muestra sin selección de campos: {reason}',
  'the command has run, but its result is not printed: {reason}':
    'el comando se ha ejecutado, pero su resultado no se muestra: {reason}',
  '--json cannot be used with {option} {format}': '--json no se puede usar con {option} {format}',
  'the result has more than {count} columns; choose some fields, or another format':
    'el resultado tiene más de {count} columnas; elija algunos campos u otro formato',
  "The name of a masked flag, after its command's name and a dot if it has one":
    'El nombre de una opción secreta; si es de un comando, precedido del nombre de este y un punto',
  'Store a secret, from a hidden question or stdin':
    'Guardar un secreto, escrito de forma oculta o leído de stdin',
  'Remove a stored secret': 'Eliminar un secreto guardado',
  'The profile {name} is in use, so this replaces its {key}':
    'El perfil {name} está en uso, así que se reemplaza su valor de {key}',
  'The profile {name} is in use, so this {key} is only for it':
    'El perfil {name} está en uso, así que este valor de {key} es solo para él',
  'the keychain gave no {key}; to store one, run: {command}':
    'el llavero no ha dado ningún valor de {key}; para guardar uno, ejecute: {command}',
  'Value of {key}': 'Valor de {key}',
  'the secret is empty, and was not stored': 'el secreto está vacío y no se ha guardado',
  'Stored {key} in the keychain': 'Se ha guardado {key} en el llavero',
  'Removed {key} from the keychain': 'Se ha eliminado {key} del llavero',
  'The keychain holds no {key}': 'El llavero no contiene {key}',
  'this program has no secrets to store': 'este programa no tiene secretos que guardar',
  'give only the key, since a secret on the command line stays in the history; the keys are {keys}':
    'indique solo la clave, ya que un secreto en la línea de comandos queda en el historial; claves disponibles: {keys}',
  'no secret has this key; the keys are {keys}':
    'ningún secreto tiene esta clave; claves disponibles: {keys}',
  'a secret can have {count} bytes at most': 'un secreto puede tener como máximo {count} bytes',
  'a secret must be text in UTF-8': 'un secreto debe ser texto en UTF-8',
  "Keep secrets in the system's keychain": 'Guardar secretos en el llavero del sistema',
  'this run has a home folder of its own, as in a test':
    'esta ejecución tiene su propio directorio personal, como en una prueba',
  'the package {name} is not installed': 'el paquete {name} no está instalado',
  "cannot use the system's keychain: {reason}": 'no se puede usar el llavero del sistema: {reason}',
  '{name} {latest} is available; you have {version}.':
    '{name} {latest} está disponible; la versión instalada es la {version}.',
  'Show this message': 'Mostrar esta ayuda',
  'Show the program version': 'Mostrar la versión del programa',
  'List command names, one per line': 'Listar los nombres de los comandos, uno por línea',
  'Show the list of commands, or help for one': 'Mostrar la lista de comandos o la ayuda de uno',
}

export default catalogue
