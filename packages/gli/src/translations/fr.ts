// French. Model-translated; no native speaker has reviewed it.
// The space before a colon, a semicolon or a question mark is a no-break space (U+00A0).
import type { Catalogue } from '../types/translations.js'

const catalogue: Catalogue = {
  'cannot read the file: {cause}': 'impossible de lire le fichier : {cause}',
  'the config file does not exist: part of its path is not a folder':
    "le fichier de configuration n'existe pas : un élément de son chemin n'est pas un répertoire",
  'the config file does not exist: it is a symbolic link that leads nowhere':
    "le fichier de configuration n'existe pas : c'est un lien symbolique cassé",
  'the config file does not exist': "le fichier de configuration n'existe pas",
  'it is not a regular file': "ce n'est pas un fichier ordinaire",
  'it is a named pipe that no program writes to': "c'est un tube nommé dans lequel aucun programme n'écrit",
  'it would be a project file, not a file of your own':
    'ce serait un fichier de projet, et non un fichier personnel',
  'it would lie outside the folders that are allowed': 'il se trouverait hors des répertoires autorisés',
  'cannot write the file: {cause}': "impossible d'écrire le fichier : {cause}",
  'cannot change {key}: {cause}': 'impossible de modifier {key} : {cause}',
  '{key} holds a value, not a section': '{key} contient une valeur, et non une section',
  'cannot edit a file that onParse reads without an onWrite':
    'impossible de modifier sans onWrite un fichier lu par onParse',
  'the file already exists': 'le fichier existe déjà',
  'other values would change with it, as happens with aliases and block text; edit the file by hand':
    "d'autres valeurs changeraient aussi, comme cela arrive avec les alias et les blocs de texte ; modifiez le fichier à la main",
  'the file would not read back with this value and its other values intact':
    'le fichier ne pourrait pas être relu avec cette valeur et les autres intactes',
  'it comes from an alias; edit the file by hand':
    "la valeur provient d'un alias ; modifiez le fichier à la main",
  'not valid UTF-8, perhaps a legacy code page; save the file in the UTF-8 encoding':
    "UTF-8 non valide, peut-être une ancienne page de codes ; enregistrez le fichier avec l'encodage UTF-8",
  'not valid UTF-16; save the file in the UTF-8 encoding':
    "UTF-16 non valide ; enregistrez le fichier avec l'encodage UTF-8",
  'a NUL character, as in binary or UTF-32 data; save the file in the UTF-8 encoding':
    "caractère NUL, comme dans des données binaires ou UTF-32 ; enregistrez le fichier avec l'encodage UTF-8",
  '"extends" takes a path, or a list of paths': '"extends" attend un chemin ou une liste de chemins',
  '"extends" takes paths of files, not URLs': '"extends" attend des chemins de fichiers, et non des URL',
  'it extends {path}, which lies outside the folders that are allowed':
    'le fichier étend {path}, qui se trouve hors des répertoires autorisés',
  'it extends {path}, which cannot be read: {cause}':
    'le fichier étend {path}, qui ne peut pas être lu : {cause}',
  'it extends {path}, which does not exist': "le fichier étend {path}, qui n'existe pas",
  'it is a folder': "c'est un répertoire",
  'it extends too many files: the limit is {limit}':
    'le fichier étend trop de fichiers : la limite est de {limit}',
  'the files that it extends are too large: together, the limit is 4 MiB and 250,000 values':
    "les fichiers qu'il étend sont trop volumineux : la limite totale est de 4 Mio et 250 000 valeurs",
  'these files extend each other in a loop: {files}':
    "ces fichiers s'étendent les uns les autres en boucle : {files}",
  'there is no home folder; set HOME': "il n'y a pas de répertoire personnel ; définissez HOME",
  'the working directory does not exist any more': "le répertoire de travail n'existe plus",
  'cannot find the file: {cause}': 'impossible de trouver le fichier : {cause}',
  'the file ends too early': 'le fichier se termine prématurément',
  'a comma, colon or bracket is missing or misplaced':
    "une virgule, un deux-points, un crochet ou une accolade manque ou n'est pas à sa place",
  'unexpected character; keys and text need double quotes':
    'caractère inattendu ; les clés et le texte doivent être entre guillemets doubles',
  'invalid {format}: {cause}': '{format} non valide : {cause}',
  'duplicate key': 'clé en double',
  'a no-break space stands where an ordinary space belongs':
    "une espace insécable figure à la place d'une espace ordinaire",
  'a Markdown code fence; remove the lines with ```':
    'bloc de code Markdown ; supprimez les lignes contenant ```',
  'typographic quotes; use straight ones': 'guillemets typographiques ; utilisez des guillemets droits',
  'a space must follow the colon of a key': "le deux-points d'une clé doit être suivi d'une espace",
  'write "key: value", not "key = value"': 'écrivez "clé: valeur", et non "clé = valeur"',
  'text that holds ": ", or starts with @, ` or %, needs quotes':
    'un texte qui contient ": " ou commence par @, ` ou % doit être entre guillemets',
  'a closing quote is missing': 'il manque un guillemet fermant',
  'within double quotes, write each backslash twice':
    'entre guillemets doubles, doublez chaque barre oblique inverse',
  'text needs double quotes, and true and false are lower case':
    "le texte doit être entre guillemets doubles, et true et false s'écrivent en minuscules",
  'lines must end in LF or CRLF, not CR': 'les lignes doivent se terminer par LF ou CRLF, et non par CR',
  'tabs cannot indent; use spaces': "l'indentation par tabulations est interdite ; utilisez des espaces",
  'a closing bracket, a closing quote or a comma is missing':
    "il manque une virgule, ou la fermeture d'un crochet, d'une accolade ou d'un guillemet",
  'malformed tag': 'étiquette mal formée',
  'aliases expand too far: the limit is 100,000 values':
    'les alias produisent trop de valeurs : la limite est de 100 000',
  'an alias names no earlier anchor; quote text that starts with *':
    'un alias ne désigne aucune ancre précédente ; mettez entre guillemets un texte qui commence par *',
  'a key must be text, not a list or a mapping':
    'une clé doit être du texte, et non une liste ou un dictionnaire',
  '<< can merge only mappings': '<< ne peut fusionner que des dictionnaires',
  'a key or value is missing': 'il manque une clé ou une valeur',
  'unsupported YAML tag; quote text that starts with !':
    'étiquette YAML non prise en charge ; mettez entre guillemets un texte qui commence par !',
  'a second YAML document starts here; a config file holds only one':
    "un second document YAML commence ici ; un fichier de configuration n'en contient qu'un",
  'the file is too large: the limit is 4 MiB': 'le fichier est trop volumineux : la limite est de 4 Mio',
  'nested too deeply: the limit is {limit} levels':
    'imbrication trop profonde : la limite est de {limit} niveaux',
  'too many values: the limit is about 250,000': "trop de valeurs : la limite est d'environ 250 000",
  'it belongs to another user': 'le fichier appartient à un autre utilisateur',
  'it belongs to another user, who has not made it readable':
    "le fichier appartient à un autre utilisateur, qui n'en a pas autorisé la lecture",
  'it cannot be examined: {cause}': 'le fichier ne peut pas être examiné : {cause}',
  'skipped, because {cause}': 'ignoré, car {cause}',
  '{key} has another value on line {line}': '{key} a une autre valeur à la ligne {line}',
  'cannot parse the file: {cause}': "impossible d'analyser le fichier : {cause}",
  "onParse returned no data for this file; it must return the file's values, or null if there are none":
    "onParse n'a renvoyé aucune donnée pour ce fichier ; il doit en renvoyer les valeurs, ou null s'il n'y en a pas",
  'invalid config: {issue} (and {count} more)': {
    one: 'configuration non valide : {issue} (et {count} autre erreur)',
    other: 'configuration non valide : {issue} (et {count} autres erreurs)',
  },
  'invalid config: {issue}': 'configuration non valide : {issue}',
  'invalid {key}: {issue} (and {count} more)': {
    one: 'valeur non valide pour {key} : {issue} (et {count} autre erreur)',
    other: 'valeur non valide pour {key} : {issue} (et {count} autres erreurs)',
  },
  'invalid {key}: {issue}': 'valeur non valide pour {key} : {issue}',
  'not valid': 'non valide',
  'invalid syntax': 'syntaxe non valide',
  'permission denied': 'permission refusée',
  'part of its path is not a folder': "un élément de son chemin n'est pas un répertoire",
  'its symbolic links form a loop': 'ses liens symboliques forment une boucle',
  'its name is too long': 'son nom est trop long',
  'duplicate key {key}': 'clé {key} en double',
  'the top level must be a mapping of keys to values, not a list':
    'le premier niveau doit être un dictionnaire de clés et de valeurs, et non une liste',
  'the top level must be a mapping of keys to values, not a single value':
    'le premier niveau doit être un dictionnaire de clés et de valeurs, et non une simple valeur',
  'Print the script for bash': 'Afficher le script pour bash',
  'Put this line in ~/.bashrc': 'Ajoutez cette ligne à ~/.bashrc',
  'Print the script for zsh': 'Afficher le script pour zsh',
  'Put this line in ~/.zshrc': 'Ajoutez cette ligne à ~/.zshrc',
  'Print the script for fish': 'Afficher le script pour fish',
  'Put this line in ~/.config/fish/config.fish': 'Ajoutez cette ligne à ~/.config/fish/config.fish',
  'Print the script for nushell': 'Afficher le script pour nushell',
  'Put this line in config.nu': 'Ajoutez cette ligne à config.nu',
  'Print the script for powershell': 'Afficher le script pour powershell',
  'Put this line in $PROFILE': 'Ajoutez cette ligne à $PROFILE',
  'Print a tab completion script for a shell': 'Afficher un script de complétion pour un shell',
  'no config file can pass {option}': 'un fichier de configuration ne peut pas passer {option}',
  'it leads back to itself: {loop}': 'il renvoie à lui-même : {loop}',
  'it is no command; the option of that name belongs at the top of the file':
    "ce n'est pas une commande ; l'option de ce nom doit figurer au premier niveau du fichier",
  'an alias cannot hide a command': 'un alias ne peut pas masquer une commande',
  '(not valid)': '(non valide)',
  'it must be text, or a list of words': 'ce doit être du texte ou une liste de mots',
  'it is empty': 'il est vide',
  'no shell runs it, so quote each of | & ; < > and line breaks':
    "aucun shell ne l'exécute, mettez donc entre guillemets | & ; < > et les sauts de ligne",
  'invalid alias {name}: {reason}': 'alias {name} non valide : {reason}',
  'Which config file to change': 'Fichier de configuration à modifier',
  PLACE: 'EMPLACEMENT',
  place: 'emplacement',
  'Replace a file that exists': 'Remplacer un fichier existant',
  'Print JSON': 'Afficher en JSON',
  'Dots lead into these keys, as in name.key=value.':
    'Les points donnent accès au contenu de ces clés, comme dans nom.clé=valeur.',
  SETTINGS: 'PARAMÈTRES',
  ENVIRONMENT: 'ENVIRONNEMENT',
  '{variable} names the config file, in place of the search.':
    "{variable} désigne le fichier de configuration, qui n'est alors pas recherché.",
  "The key of a global option stands alone. The key of a command's option follows the names that lead to the command.\n\nThe command line wins over the environment, the environment over the file, and the file over a default.":
    "La clé d'une option globale s'écrit seule. La clé d'une option de commande suit les noms qui mènent à cette commande.\n\nLa ligne de commande l'emporte sur l'environnement, l'environnement sur le fichier, et le fichier sur la valeur par défaut.",
  'Print the path of the config file': 'Afficher le chemin du fichier de configuration',
  'Create the config file with just these values':
    'Créer le fichier de configuration avec ces seules valeurs',
  'Check values and store them': 'Vérifier des valeurs et les enregistrer',
  'Print the value in effect': 'Afficher la valeur en vigueur',
  key: 'clé',
  'Remove a key from the file': 'Supprimer une clé du fichier',
  'Open the file in your editor, and check it afterwards':
    "Ouvrir le fichier dans l'éditeur, puis le vérifier",
  'List each value in effect, with its origin': 'Lister les valeurs en vigueur, avec leur origine',
  'List the profiles': 'Lister les profils',
  'Print a JSON Schema of the file, for editors': 'Afficher un schéma JSON du fichier, pour les éditeurs',
  'unknown command {name}': 'commande inconnue {name}',
  '{key} has been renamed to {name}': "{key} s'appelle désormais {name}",
  'a config file cannot set {key}': 'un fichier de configuration ne peut pas définir {key}',
  'to reach the keys of a profile, pass {option} NAME':
    "pour accéder aux clés d'un profil, utilisez {option} NOM",
  '{key} can only be changed by editing the file':
    "{key} ne peut se changer qu'en modifiant le fichier à la main",
  '{key} is not an option of {command}': "{key} n'est pas une option de {command}",
  '{key} is not a global option': "{key} n'est pas une option globale",
  'a word is no key or command here; it is not repeated, since it may be the value of {name}; write {key}=VALUE as one word':
    "un mot n'est ici ni une clé ni une commande ; il n'est pas affiché, car ce pourrait être la valeur de {name} ; écrivez {key}=VALEUR en un seul mot",
  '{key} takes {count} words, as in {example}, or a JSON array of them': {
    one: '{key} attend {count} mot, comme dans {example}, ou un tableau JSON le contenant',
    other: '{key} attend {count} mots, comme dans {example}, ou un tableau JSON les contenant',
  },
  "write an alias as {key}.NAME='COMMAND ...'": "écrivez un alias sous la forme {key}.NOM='COMMANDE ...'",
  'a name has no spaces, and no dash in front':
    "un nom ne contient pas d'espace et ne commence pas par un tiret",
  'a name is missing in {key}': 'il manque un nom dans {key}',
  'a key can have at most {count} parts': 'une clé peut avoir au plus {count} parties',
  '{key} is a list; set it as a whole': '{key} est une liste ; définissez-la en entier',
  'Commands of your own': 'Vos propres commandes',
  '{key} is not set in {file}': "la clé {key} n'est pas définie dans {file}",
  '{key} is not set in the profile {name} of {file}':
    "la clé {key} n'est pas définie dans le profil {name} de {file}",
  '{key} holds other values too; set it to those to keep, or delete it without a value':
    "{key} contient aussi d'autres valeurs ; définissez la clé avec celles à conserver, ou supprimez-la sans indiquer de valeur",
  "the key 'profile' still chooses {name}; set it to another, or delete it":
    "la clé 'profile' choisit toujours {name} ; donnez-lui un autre profil, ou supprimez-la",
  '{key} still comes from {place}, a file that is extended':
    '{key} provient toujours de {place}, un fichier qui est étendu',
  '{file} stays as it was last saved': "{file} reste tel qu'il a été enregistré en dernier",
  'no editor is set; name one in VISUAL or EDITOR':
    "aucun éditeur n'est défini ; indiquez-en un dans VISUAL ou EDITOR",
  'the editor {name} could not start: {reason}': "l'éditeur {name} n'a pas pu démarrer : {reason}",
  'the editor {name} was not found': "l'éditeur {name} est introuvable",
  'the editor {name} ended with {signal}': "l'éditeur {name} a été arrêté par {signal}",
  'the editor {name} ended with exit code {code}':
    "l'éditeur {name} s'est terminé avec le code de sortie {code}",
  'the file is saved as you left it': "le fichier est enregistré tel que vous l'avez laissé",
  'write each setting as key=value': 'écrivez chaque paramètre sous la forme clé=valeur',
  'a profile cannot choose a profile; to use {name} from now on, leave out {option}':
    'un profil ne peut pas choisir un profil ; pour utiliser {name} désormais, omettez {option}',
  '{file} only links to {target}, which is not replaced; remove the link first':
    "{file} n'est qu'un lien vers {target}, qui n'est pas remplacé ; supprimez d'abord le lien",
  '{file} links to {target}, which does not look like a config file of this program; remove the link, or use {option} home':
    '{file} est un lien vers {target}, qui ne ressemble pas à un fichier de configuration de ce programme ; supprimez le lien, ou utilisez {option} home',
  'in use, {place}': 'actif, {place}',
  '{key} changes nothing in {name}; is it spelt right?':
    '{key} ne change rien dans {name} ; la clé est-elle bien orthographiée ?',
  'invalid value for {key}: {reason}; set it in the same command':
    'valeur non valide pour {key} : {reason} ; définissez-la dans la même commande',
  'invalid value for {key}: {reason}': 'valeur non valide pour {key} : {reason}',
  '{name} has no key {key}': "{name} n'a pas de clé {key}",
  '{key} is not set': "la clé {key} n'est pas définie",
  default: 'par défaut',
  'this command needs a config file; leave out {option}':
    'cette commande nécessite un fichier de configuration ; omettez {option}',
  '{file} is not in a place that is searched': '{file} ne se trouve dans aucun des emplacements de recherche',
  '{file} is not read here, because {other} comes first':
    "{file} n'est pas lu ici, car {other} est prioritaire",
  '{file} is now read here in place of {other}': '{file} est désormais lu ici à la place de {other}',
  'Files whose values lie below those of this one':
    "Fichiers dont les valeurs s'appliquent là où celui-ci n'en définit pas",
  'Named sets of keys, which win over the others when they are chosen':
    "Ensembles nommés de clés, qui l'emportent sur les autres quand ils sont choisis",
  '{key} is a secret, and {file} is a project file that may be shared; {option} home stores it in your own':
    "{key} est un secret, et {file} est un fichier de projet qui pourrait être partagé ; {option} home l'enregistre dans votre fichier personnel",
  '{key} is a secret, and others can read {file}; chmod 600 makes it private':
    "{key} est un secret, et d'autres peuvent lire {file} ; chmod 600 le rend privé",
  'the profile {name} is new in the project file {file}; to change the one in {other}, use {option}':
    'le profil {name} est nouveau dans le fichier de projet {file} ; pour modifier celui de {other}, utilisez {option}',
  'the names of commands come first, and hold for all keys of the line':
    'les noms de commandes viennent en premier et valent pour toutes les clés de la ligne',
  'There are no profiles': "Il n'y a aucun profil",
  '{project} is read here in place of {file}, whose profiles are {names}':
    '{project} est lu ici à la place de {file}, dont les profils sont {names}',
  'the profile {name} is new': 'le profil {name} est nouveau',
  '{key} is read before any config file, so the stored value has no effect there; pass {option} or set {variable}':
    'la clé {key} est lue avant tout fichier de configuration, la valeur enregistrée est donc sans effet à ce stade ; utilisez {option} ou définissez {variable}',
  '{key} is read before any config file, so the stored value has no effect there; pass {option}':
    'la clé {key} est lue avant tout fichier de configuration, la valeur enregistrée est donc sans effet à ce stade ; utilisez {option}',
  'if the layer {layer} has a value for {key}, that wins over the stored one':
    "si la source {layer} a une valeur pour {key}, celle-ci l'emporte sur la valeur enregistrée",
  '{place}: the profile {name}, which is in use, overrides {key}':
    "{place} : le profil actif {name} l'emporte pour {key}",
  '{file} has the profile {name} already; {option} replaces it':
    '{file} contient déjà le profil {name} ; {option} le remplace',
  'Created the profile {name} in {file}': 'Profil {name} créé dans {file}',
  'Created {file}': 'Fichier {file} créé',
  'only your own config file can set {key}, and {file} is a project file; use {option} home':
    'seul votre fichier de configuration personnel peut définir {key}, et {file} est un fichier de projet ; utilisez {option} home',
  '{option} is not stored; for that, write {key}=VALUE':
    "l'option {option} n'est pas enregistrée ; pour cela, écrivez {key}=VALEUR",
  'Read this config file and no other': 'Lire uniquement ce fichier de configuration',
  FILE: 'FICHIER',
  'Show or change the settings in the config file':
    'Afficher ou modifier les paramètres du fichier de configuration',
  'Create the config file from the global options given':
    'Créer le fichier de configuration à partir des options globales données',
  'Read no config file': 'Ne lire aucun fichier de configuration',
  'Use this profile of the config file': 'Utiliser ce profil du fichier de configuration',
  NAME: 'NOM',
  name: 'nom',
  '{file} has it, but {project} is read here in its place':
    '{file} le contient, mais {project} est lu ici à sa place',
  'the profiles are {names}': 'profils disponibles : {names}',
  'no config file in use has any': 'aucun fichier de configuration utilisé ne contient de profil',
  'unknown profile {name}': 'profil inconnu {name}',
  'no project file can pass {option}': 'un fichier de projet ne peut pas passer {option}',
  'no project file can change {option}': 'un fichier de projet ne peut pas modifier {option}',
  '{file}: this project file hides {place}, which sets {name} to {value}':
    '{file} : ce fichier de projet masque {place}, qui donne à {name} la valeur {value}',
  '{file}: this project file hides {place}, which sets {name}':
    '{file} : ce fichier de projet masque {place}, qui définit {name}',
  '{place}: {path} leads to {target} through a symbolic link':
    '{place} : {path} mène à {target} par un lien symbolique',
  '{place}: this project file sets {name} to {value}':
    '{place} : ce fichier de projet donne à {name} la valeur {value}',
  '{place}: this project file makes {name} an alias of {words}':
    '{place} : ce fichier de projet fait de {name} un alias de {words}',
  '{place}: this project file sets {count} more key of {name}':
    '{place} : ce fichier de projet définit {count} autre clé de {name}',
  '{place}: this project file sets {count} more keys of {name}':
    '{place} : ce fichier de projet définit {count} autres clés de {name}',
  '{option} replaces it': '{option} le remplace',
  '{variable} names it': 'il est désigné par {variable}',
  '{place}: {key} and {other} on line {line} give one option different values':
    '{place} : {key} et {other}, à la ligne {line}, donnent des valeurs différentes à la même option',
  '{place}: {key} and {other} give one option different values':
    '{place} : {key} et {other} donnent des valeurs différentes à la même option',
  '{place}: {key} must be a section of keys': '{place} : {key} doit être une section de clés',
  'it belongs at the top of the file, not in a profile':
    'elle doit figurer au premier niveau du fichier, et non dans un profil',
  '{count} more unknown key': '{count} autre clé inconnue',
  '{count} more unknown keys': '{count} autres clés inconnues',
  '{place}: {key} is ignored: only your own config file can set it, not a project file':
    '{place} : la clé {key} est ignorée : seul votre fichier de configuration personnel peut la définir, pas un fichier de projet',
  '{place}: {key} has been renamed to {name}': "{place} : {key} s'appelle désormais {name}",
  '{place}: {key} is ignored: an alias cannot hide a command':
    '{place} : la clé {key} est ignorée : un alias ne peut pas masquer une commande',
  'a file cannot set that option': 'un fichier ne peut pas définir cette option',
  "a command's section belongs under {key}": "la section d'une commande doit figurer sous {key}",
  'did you mean {name}?': 'vouliez-vous dire {name} ?',
  'did you mean {names} or {name}?': 'vouliez-vous dire {names} ou {name} ?',
  '{place}: unknown key that starts with {key}; is its value set apart from it?':
    '{place} : clé inconnue commençant par {key} ; est-elle bien séparée de sa valeur ?',
  "{place}: unknown key after {key}; if it is that key's value, put it in quotes there":
    "{place} : clé inconnue après {key} ; s'il s'agit de la valeur de cette clé, mettez cette valeur entre guillemets",
  '{place}: unknown key {key}': '{place} : clé inconnue {key}',
  'no config file sets it': 'aucun fichier de configuration ne définit cette clé',
  'it is not shown, as it may hold a secret. Write {option}=VALUE as one word, in quotes if it has a space':
    "le mot n'est pas affiché, car il pourrait contenir un secret. Écrivez {option}=VALEUR en un seul mot, entre guillemets s'il contient une espace",
  'it is not shown, as it may hold a secret': "le mot n'est pas affiché, car il pourrait contenir un secret",
  "{option} takes every word up to the next option, so put the arguments first, or '--' before them":
    "{option} prend tous les mots jusqu'à l'option suivante, placez donc les arguments en premier, ou '--' devant eux",
  "{option} takes the word after it, so put the arguments first, or '--' before them":
    "{option} prend le mot qui suit, placez donc les arguments en premier, ou '--' devant eux",
  "the '--' before the command makes an argument of {option}":
    "le '--' placé avant la commande fait de {option} un argument",
  "no word after '--' is an option": "aucun mot après '--' n'est une option",
  'an option starts with plain hyphens, as in {example}':
    'une option commence par des tirets ordinaires, comme dans {example}',
  '{option} takes no value': "{option} n'accepte pas de valeur",
  "a switch takes a value only after '=', as in {example}":
    "une option booléenne n'accepte de valeur qu'après '=', comme dans {example}",
  "a value of {option} must be attached to it with '='": "la valeur de {option} doit y être accolée avec '='",
  "unknown command for '{parent}'": "commande inconnue pour '{parent}'",
  'unknown command': 'commande inconnue',
  "unknown command {word} for '{parent}'": "commande inconnue {word} pour '{parent}'",
  'unknown command {word}': 'commande inconnue {word}',
  'unknown option': 'option inconnue',
  'unknown option {option}': 'option inconnue {option}',
  "unknown option that starts with {option}; put '=' before its value":
    "option inconnue commençant par {option} ; placez '=' devant sa valeur",
  "it belongs after '{command}'": "elle se place après '{command}'",
  "it belongs to '{command}', the default command": "elle appartient à '{command}', la commande par défaut",
  "a long option takes two dashes, as in {example}. If it is meant as text, put '--' before it":
    "une option longue prend deux tirets, comme dans {example}. S'il s'agit de texte, placez '--' devant",
  "an option takes plain hyphens, as in {example}. If it is meant as text, put '--' before it":
    "une option prend des tirets ordinaires, comme dans {example}. S'il s'agit de texte, placez '--' devant",
  "a long option takes two dashes, as in {example}. If it is meant as text, attach it to {option} with '='":
    "une option longue prend deux tirets, comme dans {example}. S'il s'agit de texte, accolez-le à {option} avec '='",
  "an option takes plain hyphens, as in {example}. If it is meant as text, attach it to {option} with '='":
    "une option prend des tirets ordinaires, comme dans {example}. S'il s'agit de texte, accolez-le à {option} avec '='",
  'unexpected argument': 'argument inattendu',
  "the words for {name} go after '--'": "les mots destinés à {name} se placent après '--'",
  'unexpected argument {word}': 'argument inattendu {word}',
  '{option} needs {count} values, {names}, but {missing} is missing':
    '{option} nécessite {count} valeurs ({names}), mais il manque {missing}',
  'if a value starts with a dash, write {example}': 'si une valeur commence par un tiret, écrivez {example}',
  '{option} needs a value': '{option} nécessite une valeur',
  '{option} needs a value; write one that starts with a dash as {option}=VALUE':
    '{option} nécessite une valeur ; si elle commence par un tiret, écrivez {option}=VALEUR',
  '{option} needs a value; if that is {word}, write {example}':
    "{option} nécessite une valeur ; s'il s'agit de {word}, écrivez {example}",
  'caused by: {cause}': 'cause : {cause}',
  'and {count} more': { one: 'et {count} autre', other: 'et {count} autres' },
  'the run failed, and its message cannot be shown: {cause}':
    "l'exécution a échoué, et son message ne peut pas être affiché : {cause}",
  'error: {message}': 'erreur : {message}',
  'warning: {message}': 'avertissement : {message}',
  'expected text': 'du texte est attendu',
  'expected text, not a list or a section': 'du texte est attendu, et non une liste ou une section',
  'expected a decimal integer': 'un entier en base 10 est attendu',
  'expected a decimal integer, not a list or a section':
    'un entier en base 10 est attendu, et non une liste ou une section',
  'expected a number': 'un nombre tel que 1.5 est attendu',
  'expected a number, not a list or a section': 'un nombre est attendu, et non une liste ou une section',
  'expected a count': 'un nombre de fois est attendu',
  'expected a count, not a list or a section':
    'un nombre de fois est attendu, et non une liste ou une section',
  'expected true or false (or yes/no, on/off, 1/0)': 'true ou false est attendu (ou yes/no, on/off, 1/0)',
  'expected true or false (or yes/no, on/off, 1/0), not a list or a section':
    'true ou false est attendu (ou yes/no, on/off, 1/0), et non une liste ou une section',
  'expected a list of single values': 'une liste de valeurs simples est attendue',
  'expected key=value pairs, separated by commas':
    'des paires clé=valeur séparées par des virgules sont attendues',
  'expected key=value': 'une paire clé=valeur est attendue',
  'expected a path': 'un chemin est attendu',
  'expected a path, not a list or a section': 'un chemin est attendu, et non une liste ou une section',
  'expected a URL, such as https://example.com': 'une URL telle que https://example.com est attendue',
  'expected a URL, such as https://example.com, not a list or a section':
    'une URL telle que https://example.com est attendue, et non une liste ou une section',
  'expected an ISO 8601 date, such as 2030-01-31': 'une date ISO 8601 telle que 2030-01-31 est attendue',
  'expected an ISO 8601 date, such as 2030-01-31, not a list or a section':
    'une date ISO 8601 telle que 2030-01-31 est attendue, et non une liste ou une section',
  'invalid value for {name}': 'valeur non valide pour {name}',
  'invalid value {value} for {name}': 'valeur {value} non valide pour {name}',
  'the layer {layer}: {message}': 'source {layer} : {message}',
  'to turn it off, write {option}': "pour désactiver l'option, écrivez {option}",
  'to turn it on, write {option} alone': "pour activer l'option, écrivez seulement {option}",
  'expected {choices}': 'la valeur doit être {choices}',
  'expected a match for {pattern}': 'la valeur doit correspondre à {pattern}',
  'expected {count} value, {names}': '{count} valeur est attendue ({names})',
  'expected {count} values, {names}': '{count} valeurs sont attendues ({names})',
  'the integer is too large': "l'entier est trop grand",
  'Run it again with GLI_DEBUG=true to see where this happened.':
    "Relancez avec GLI_DEBUG=true pour voir où cela s'est produit.",
  'Usage: {usage}': 'Utilisation : {usage}',
  "Run '{command}' for more.": "Lancez '{command}' pour en savoir plus.",
  "the command '{command}' is deprecated": "la commande '{command}' est obsolète",
  '{option} is deprecated': '{option} est obsolète',
  "{option} is taken as an argument, since '--' stands before it; to give options, leave out the '--'":
    "{option} est pris comme argument, car '--' le précède ; pour donner des options, omettez le '--'",
  'the command {former} was renamed to {current}': "la commande {former} s'appelle désormais {current}",
  '{former} was renamed to {current}': "{former} s'appelle désormais {current}",
  "the command '{command}' needs a subcommand": "la commande '{command}' nécessite une sous-commande",
  '{option} takes no value; write it alone': "{option} n'accepte pas de valeur ; écrivez l'option seule",
  '{options} are required': '{options} sont obligatoires',
  '{option} is required': '{option} est obligatoire',
  '{option} cannot be used with {other}': "{option} ne peut pas s'utiliser avec {other}",
  '{option} requires {other}': '{option} nécessite {other}',
  'one of {options} is required': "l'une des options {options} est obligatoire",
  "the argument '{name}' is missing": "il manque l'argument '{name}'",
  '{option} (or {variable})': '{option} (ou {variable})',
  '{option} (set by default)': '{option} (définie par défaut)',
  '{option} (set by the layer {layer})': '{option} (définie par la source {layer})',
  '{option} (set by {place})': '{option} (définie par {place})',
  'an onError hook': 'un hook onError',
  'Did you mean {names}?': 'Vouliez-vous dire {names} ?',
  required: 'obligatoire',
  'default: enabled': 'par défaut : activée',
  'may be used more than once': 'peut être utilisée plusieurs fois',
  'KEY=VALUE': 'CLÉ=VALEUR',
  arg: 'valeur',
  'one of: {choices}': 'valeurs possibles : {choices}',
  SYNOPSIS: 'SYNOPSIS',
  VERSION: 'VERSION',
  DESCRIPTION: 'DESCRIPTION',
  ARGUMENTS: 'ARGUMENTS',
  'GLOBAL OPTIONS': 'OPTIONS GLOBALES',
  'COMMAND OPTIONS': 'OPTIONS DE LA COMMANDE',
  'OPTIONS OF {command}': 'OPTIONS DE {command}',
  'INHERITED OPTIONS': 'OPTIONS HÉRITÉES',
  ALIASES: 'ALIAS',
  EXAMPLE: 'EXEMPLE',
  EXAMPLES: 'EXEMPLES',
  '<default>': '<par défaut>',
  COMMANDS: 'COMMANDES',
  'RELATED COMMANDS': 'COMMANDES ASSOCIÉES',
  'HELP TOPICS': "RUBRIQUES D'AIDE",
  'an onHelp hook failed: {reason}': 'un hook onHelp a échoué : {reason}',
  string: 'texte',
  integer: 'entier',
  number: 'nombre',
  boolean: 'booléen',
  list: 'liste',
  'key=value,...': 'clé=valeur,...',
  'key=value': 'clé=valeur',
  path: 'chemin',
  url: 'url',
  date: 'date',
  repeatable: 'répétable',
  'choices: {choices}': 'valeurs possibles : {choices}',
  'Without a command: {action}': 'Sans commande : {action}',
  Usage: 'Utilisation',
  Aliases: 'Alias',
  Arguments: 'Arguments',
  Examples: 'Exemples',
  Commands: 'Commandes',
  'Other commands': 'Autres commandes',
  'Related commands': 'Commandes associées',
  'Help topics': "Rubriques d'aide",
  Options: 'Options',
  'Options of {command}': 'Options de {command}',
  'Inherited options': 'Options héritées',
  'Global options': 'Options globales',
  'Show this help': 'Afficher cette aide',
  command: 'commande',
  '[options]': '[options]',
  'asked for if missing': 'valeur demandée si absente',
  'default: {value}': 'par défaut : {value}',
  'separated by {separator}': 'séparateur : {separator}',
  'env: {variable}': 'variable : {variable}',
  'read-only': 'lecture seule',
  destructive: 'destructrice',
  deprecated: 'obsolète',
  'deprecated: {advice}': 'obsolète : {advice}',
  '{title}:': '{title} :',
  subcommand: 'sous-commande',
  '[command options]': '[options de la commande]',
  '[subcommand options]': '[options de la sous-commande]',
  '[arguments...]': '[arguments...]',
  '[global options]': '[options globales]',
  'cannot get {option} from the layer {layer}: {reason}':
    "impossible d'obtenir {option} de la source {layer} : {reason}",
  'A host starts this command, and talks to it over stdin and stdout. The global options that it is given hold for every call.':
    "Un hôte lance cette commande et communique avec elle par stdin et stdout. Les options globales qu'elle reçoit s'appliquent à chaque appel.",
  'Serve over stdin and stdout': 'Lancer le serveur sur stdin et stdout',
  "Print what to put in a host's settings": "Afficher ce qu'il faut mettre dans les paramètres d'un hôte",
  'Print the list of tools as JSON': 'Afficher la liste des outils en JSON',
  'Print the settings that a host needs to start this server':
    'Afficher les paramètres dont un hôte a besoin pour lancer ce serveur',
  "Waiting for an MCP client. '{command}' shows how to set one up.":
    "En attente d'un client MCP. '{command}' montre comment en configurer un.",
  'Serve the commands to agents by the Model Context Protocol':
    'Proposer les commandes aux agents via le Model Context Protocol',
  '{option} is masked, so it is left out; set {variable} in "env"':
    'l\'option {option} est secrète, elle est donc omise ; définissez {variable} dans "env"',
  '{option} is masked, so it is left out; set it in "args"':
    'l\'option {option} est secrète, elle est donc omise ; définissez-la dans "args"',
  "Whose format to print; Cursor and most others read Claude's":
    'Hôte dont le format est affiché ; Cursor et la plupart des autres lisent celui de Claude',
  'an upgrade may remove {path}; if it does, run this command again':
    'une mise à jour pourrait supprimer {path} ; dans ce cas, relancez cette commande',
  'the server needs {flags}; add any other permission that its commands need':
    'le serveur nécessite {flags} ; ajoutez toute autre permission dont ses commandes ont besoin',
  'Offer only the commands whose effect is read': 'Ne proposer que les commandes en lecture seule',
  'Print the result as JSON': 'Afficher le résultat en JSON',
  '{subject} failed: {reason}': '{subject} a échoué : {reason}',
  '{option} has no effect on this command': '{option} est sans effet sur cette commande',
  'the result is no table: its rows have more than {count} keys that the first one lacks; use --json':
    "le résultat n'est pas un tableau : ses lignes ont plus de {count} clés absentes de la première ; utilisez --json",
  'the result cannot be written as JSON: {reason}': "impossible d'écrire le résultat en JSON : {reason}",
  '{file} is a batch file, which cannot be given a % or a line break as text':
    '{file} est un fichier batch, auquel on ne peut passer ni % ni saut de ligne comme texte',
  'cannot work in {folder}: it is no folder':
    "impossible de travailler dans {folder} : ce n'est pas un répertoire",
  'cannot work in {folder}: there is no such folder':
    "impossible de travailler dans {folder} : ce répertoire n'existe pas",
  'cannot work in {folder}: it cannot be read ({code})':
    'impossible de travailler dans {folder} : il ne peut pas être lu ({code})',
  '{key} in {file} has no effect on what happens before config files are read; use {option} or set {variable}':
    '{key} dans {file} est sans effet sur ce qui précède la lecture des fichiers de configuration ; utilisez {option} ou définissez {variable}',
  '{key} in {file} has no effect on what happens before config files are read; use {option}':
    '{key} dans {file} est sans effet sur ce qui précède la lecture des fichiers de configuration ; utilisez {option}',
  'a secret must not pass through an agent': 'un secret ne doit pas transiter par un agent',
  'the question {question} cannot be asked because {reason}':
    'impossible de poser la question {question}, car {reason}',
  'the question {question} has nothing to choose from': "la question {question} n'offre aucun choix",
  '(separated by commas)': '(valeurs séparées par des virgules)',
  'this client cannot ask its user': 'ce client ne peut pas interroger son utilisateur',
  '{option} is on': "l'option {option} est activée",
  'the variable CI is set': 'la variable CI est définie',
  'the variable TERM says that the terminal is dumb':
    'la variable TERM indique un terminal rudimentaire (dumb)',
  'stdin is not a terminal': "stdin n'est pas un terminal",
  'stderr is not a terminal': "stderr n'est pas un terminal",
  'the values for {name} cannot be listed: {reason}': 'impossible de lister les valeurs de {name} : {reason}',
  '{command} needs a confirmation, and cannot ask for it because {reason}; pass {option}':
    '{command} nécessite une confirmation et ne peut pas la demander, car {reason} ; utilisez {option}',
  '{command} needs a confirmation, and cannot ask for it because {reason}; pass {option} in the call of invoke()':
    "{command} nécessite une confirmation et ne peut pas la demander, car {reason} ; utilisez {option} dans l'appel à invoke()",
  '{command} was not confirmed': "la commande {command} n'a pas été confirmée",
  'no question can be asked because {reason}': 'aucune question ne peut être posée, car {reason}',
  '(separated by {separator})': '(valeurs séparées par {separator})',
  'no answer is left for the question {question}': 'il ne reste aucune réponse pour la question {question}',
  'Go ahead without asking': 'Continuer sans demander confirmation',
  'Fail rather than ask': 'Échouer plutôt que poser une question',
  'Only the first line was taken.': 'Seule la première ligne a été retenue.',
  'Space marks, Enter accepts, typing filters': 'Espace pour cocher, Entrée pour valider, tapez pour filtrer',
  'Arrows move, Enter accepts, typing filters':
    'Flèches pour choisir, Entrée pour valider, tapez pour filtrer',
  'Nothing matches': 'Aucune correspondance',
  '(as typed)': '(tel que saisi)',
  'input keeps arriving': "des données ne cessent d'arriver en entrée",
  '{name} needs a value': '{name} nécessite une valeur',
  yes: 'oui',
  no: 'non',
  'Please answer {yes} or {no}.': 'Veuillez répondre par {yes} ou {no}.',
  'a {kind} hook': 'un hook {kind}',
  'a precondition of this command was not met': "une condition préalable de cette commande n'est pas remplie",
  'the action': "l'action",
  '{subject} never finished: it waits for something that can no longer happen':
    "{subject} n'a jamais abouti : l'événement attendu ne peut plus se produire",
  "there is no home folder for '{path}'; set HOME":
    "il n'y a pas de répertoire personnel pour '{path}' ; définissez HOME",
  'the clean-up': 'le nettoyage',
  'a factory': 'une fonction de fabrique',
  'the working directory no longer exists': "le répertoire de travail n'existe plus",
  'the working directory cannot be read': 'impossible de lire le répertoire de travail',
  '{items} or {last}': '{items} ou {last}',
  '{items} and {last}': '{items} et {last}',
  'the line has {operator}, which needs a shell; quote it, or pass an array':
    'la ligne contient {operator}, qui nécessite un shell ; mettez-le entre guillemets, ou passez un tableau',
  'the line ends in a backslash': 'la ligne se termine par une barre oblique inverse',
  'a quote is not closed': "un guillemet n'est pas fermé",
  '{first}; {second}': '{first} ; {second}',
  '{first}: {second}': '{first} : {second}',
  '{first}, {second}': '{first}, {second}',
  'a write by another user was cut short; check the file, then remove {lock}':
    "une écriture d'un autre utilisateur a été interrompue ; vérifiez le fichier, puis supprimez {lock}",
  'another program changed it meanwhile': "un autre programme l'a modifié entre-temps",
  '{lock} is in the way of its lock': '{lock} occupe la place de son verrou',
  'this program asked for its lock while already holding it':
    "ce programme a demandé son verrou alors qu'il le détenait déjà",
  'two tasks of this program each wait for a lock that the other holds':
    "deux tâches de ce programme attendent chacune un verrou que l'autre détient",
  'another task of this program holds the lock {lock}':
    'une autre tâche de ce programme détient le verrou {lock}',
  'another process holds the lock {lock}': 'un autre processus détient le verrou {lock}',
  'other writers kept coming between': "d'autres écritures n'ont cessé de s'intercaler",
  'permission denied: the folder {folder} is read-only for this user':
    'permission refusée : le répertoire {folder} est en lecture seule pour cet utilisateur',
  'its folder is missing and cannot be created, as behind a symbolic link that leads nowhere':
    "son répertoire n'existe pas et ne peut pas être créé, par exemple derrière un lien symbolique cassé",
  'the disk is full': 'le disque est plein',
  'the disk quota is used up': 'le quota de disque est épuisé',
  'it would be larger than the system allows': 'il dépasserait la taille autorisée par le système',
  'it is in use, or mounted on its own, and cannot be replaced':
    "il est en cours d'utilisation, ou monté séparément, et ne peut pas être remplacé",
  'the file system is read-only': 'le système de fichiers est en lecture seule',
  'it is read-only': 'il est en lecture seule',
  'a writer on another machine took over the lock meanwhile':
    "un processus d'une autre machine a repris le verrou entre-temps",
  'serving MCP needs its SDK; install it with: npm install @modelcontextprotocol/server':
    'le serveur MCP nécessite son SDK ; installez-le avec : npm install @modelcontextprotocol/server',
  '{option} needs the name of a field': "{option} nécessite le nom d'un champ",
  'this result has no fields for {option} to choose from':
    "ce résultat n'a aucun champ à choisir avec {option}",
  'unknown field {field}; the fields are {fields}': 'champ inconnu {field} ; champs disponibles : {fields}',
  'How to print the result': "Format d'affichage du résultat",
  format: 'format',
  'Print only these fields of the result, such as id,author.login':
    "N'afficher que ces champs du résultat, par exemple id,author.login",
  fields: 'champs',
  'these fields came after the header and are left out: {fields}; name them with {option}':
    "ces champs sont apparus après l'en-tête et sont omis : {fields} ; indiquez-les avec {option}",
  'the command has run, so its result is printed with no choice of fields: {reason}':
    'la commande a déjà été exécutée, son résultat est donc affiché sans sélection de champs : {reason}',
  'the command has run, but its result is not printed: {reason}':
    "la commande a été exécutée, mais son résultat n'est pas affiché : {reason}",
  '--json cannot be used with {option} {format}': "--json ne peut pas s'utiliser avec {option} {format}",
  'the result has more than {count} columns; choose some fields, or another format':
    'le résultat a plus de {count} colonnes ; choisissez quelques champs, ou un autre format',
  "The name of a masked flag, after its command's name and a dot if it has one":
    "Le nom d'une option secrète, précédé du nom de sa commande et d'un point si elle en a une",
  'Store a secret, from a hidden question or stdin':
    'Enregistrer un secret, saisi de façon masquée ou lu sur stdin',
  'Remove a stored secret': 'Supprimer un secret enregistré',
  'The profile {name} is in use, so this replaces its {key}':
    'Le profil {name} est actif, sa valeur de {key} est donc remplacée',
  'The profile {name} is in use, so this {key} is only for it':
    'Le profil {name} est actif, cette valeur de {key} ne vaut donc que pour lui',
  'the keychain gave no {key}; to store one, run: {command}':
    "le trousseau n'a fourni aucune valeur de {key} ; pour en enregistrer une, exécutez : {command}",
  'Value of {key}': 'Valeur de {key}',
  'the secret is empty, and was not stored': "le secret est vide et n'a pas été enregistré",
  'Stored {key} in the keychain': 'Secret {key} enregistré dans le trousseau',
  'Removed {key} from the keychain': 'Secret {key} supprimé du trousseau',
  'The keychain holds no {key}': 'Le trousseau ne contient pas {key}',
  'this program has no secrets to store': "ce programme n'a aucun secret à enregistrer",
  'give only the key, since a secret on the command line stays in the history; the keys are {keys}':
    "n'indiquez que la clé, car un secret sur la ligne de commande reste dans l'historique ; clés disponibles : {keys}",
  'no secret has this key; the keys are {keys}': "aucun secret n'a cette clé ; clés disponibles : {keys}",
  'a secret can have {count} bytes at most': 'un secret peut avoir au plus {count} octets',
  'a secret must be text in UTF-8': 'un secret doit être du texte en UTF-8',
  "Keep secrets in the system's keychain": 'Conserver des secrets dans le trousseau du système',
  'this run has a home folder of its own, as in a test':
    'cette exécution a son propre répertoire personnel, comme dans un test',
  'the package {name} is not installed': "le paquet {name} n'est pas installé",
  "cannot use the system's keychain: {reason}": "impossible d'utiliser le trousseau du système : {reason}",
  '{name} {latest} is available; you have {version}.':
    '{name} {latest} est disponible ; vous avez la version {version}.',
  'Show this message': 'Afficher cette aide',
  'Show the program version': 'Afficher la version du programme',
  'List command names, one per line': 'Lister les noms des commandes, un par ligne',
  'Show the list of commands, or help for one': "Afficher la liste des commandes, ou l'aide de l'une d'elles",
}

export default catalogue
