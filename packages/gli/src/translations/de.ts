// German. Model-translated; no native speaker has reviewed it.
import type { Catalogue } from '../types/translations.js'

const catalogue: Catalogue = {
  'cannot read the file: {cause}': 'die Datei kann nicht gelesen werden: {cause}',
  'the config file does not exist: part of its path is not a folder':
    'die Konfigurationsdatei existiert nicht: ein Teil ihres Pfads ist kein Verzeichnis',
  'the config file does not exist: it is a symbolic link that leads nowhere':
    'die Konfigurationsdatei existiert nicht: sie ist ein symbolischer Link, der ins Leere führt',
  'the config file does not exist': 'die Konfigurationsdatei existiert nicht',
  'it is not a regular file': 'es ist keine reguläre Datei',
  'it is a named pipe that no program writes to': 'es ist eine benannte Pipe, in die kein Programm schreibt',
  'it would be a project file, not a file of your own': 'sie wäre eine Projektdatei, nicht Ihre eigene Datei',
  'it would lie outside the folders that are allowed': 'sie läge außerhalb der erlaubten Verzeichnisse',
  'cannot write the file: {cause}': 'die Datei kann nicht geschrieben werden: {cause}',
  'cannot change {key}: {cause}': '{key} kann nicht geändert werden: {cause}',
  '{key} holds a value, not a section': '{key} enthält einen Wert, keinen Abschnitt',
  'cannot edit a file that onParse reads without an onWrite':
    'eine Datei, die onParse liest, kann ohne onWrite nicht bearbeitet werden',
  'the file already exists': 'die Datei existiert bereits',
  'other values would change with it, as happens with aliases and block text; edit the file by hand':
    'andere Werte würden sich mit ändern, wie es bei Aliasen und Textblöcken vorkommt; bearbeiten Sie die Datei von Hand',
  'the file would not read back with this value and its other values intact':
    'die Datei ließe sich danach nicht mit diesem Wert und unveränderten übrigen Werten einlesen',
  'it comes from an alias; edit the file by hand':
    'der Wert stammt aus einem Alias; bearbeiten Sie die Datei von Hand',
  'not valid UTF-8, perhaps a legacy code page; save the file in the UTF-8 encoding':
    'kein gültiges UTF-8, vielleicht eine alte Codepage; speichern Sie die Datei in der Kodierung UTF-8',
  'not valid UTF-16; save the file in the UTF-8 encoding':
    'kein gültiges UTF-16; speichern Sie die Datei in der Kodierung UTF-8',
  'a NUL character, as in binary or UTF-32 data; save the file in the UTF-8 encoding':
    'ein NUL-Zeichen, wie in Binär- oder UTF-32-Daten; speichern Sie die Datei in der Kodierung UTF-8',
  '"extends" takes a path, or a list of paths': '"extends" erwartet einen Pfad oder eine Liste von Pfaden',
  '"extends" takes paths of files, not URLs': '"extends" erwartet Dateipfade, keine URLs',
  'it extends {path}, which lies outside the folders that are allowed':
    'die Datei erweitert {path}, doch dieser Pfad liegt außerhalb der erlaubten Verzeichnisse',
  'it extends {path}, which cannot be read: {cause}':
    'die Datei erweitert {path}, doch dieser Pfad ist nicht lesbar: {cause}',
  'it extends {path}, which does not exist': 'die Datei erweitert {path}, doch dieser Pfad existiert nicht',
  'it is a folder': 'es ist ein Verzeichnis',
  'it extends too many files: the limit is {limit}':
    'die Datei erweitert zu viele Dateien: erlaubt sind höchstens {limit}',
  'the files that it extends are too large: together, the limit is 4 MiB and 250,000 values':
    'die erweiterten Dateien sind zu groß: erlaubt sind zusammen höchstens 4 MiB und 250.000 Werte',
  'these files extend each other in a loop: {files}':
    'diese Dateien erweitern einander in einer Schleife: {files}',
  'there is no home folder; set HOME': 'es gibt kein Home-Verzeichnis; setzen Sie HOME',
  'the working directory does not exist any more': 'das Arbeitsverzeichnis existiert nicht mehr',
  'cannot find the file: {cause}': 'die Datei kann nicht gefunden werden: {cause}',
  'the file ends too early': 'die Datei endet zu früh',
  'a comma, colon or bracket is missing or misplaced':
    'ein Komma, ein Doppelpunkt oder eine Klammer fehlt oder steht falsch',
  'unexpected character; keys and text need double quotes':
    'unerwartetes Zeichen; Schlüssel und Text gehören in doppelte Anführungszeichen',
  'invalid {format}: {cause}': 'ungültiges {format}: {cause}',
  'duplicate key': 'doppelter Schlüssel',
  'a no-break space stands where an ordinary space belongs':
    'ein geschütztes Leerzeichen steht, wo ein gewöhnliches hingehört',
  'a Markdown code fence; remove the lines with ```':
    'ein Markdown-Codeblock; entfernen Sie die Zeilen mit ```',
  'typographic quotes; use straight ones': 'typografische Anführungszeichen; verwenden Sie gerade',
  'a space must follow the colon of a key':
    'auf den Doppelpunkt eines Schlüssels muss ein Leerzeichen folgen',
  'write "key: value", not "key = value"': 'schreiben Sie "Schlüssel: Wert", nicht "Schlüssel = Wert"',
  'text that holds ": ", or starts with @, ` or %, needs quotes':
    'Text, der ": " enthält oder mit @, ` oder % beginnt, gehört in Anführungszeichen',
  'a closing quote is missing': 'ein schließendes Anführungszeichen fehlt',
  'within double quotes, write each backslash twice':
    'schreiben Sie innerhalb doppelter Anführungszeichen jeden Backslash zweimal',
  'text needs double quotes, and true and false are lower case':
    'Text gehört in doppelte Anführungszeichen, und true und false werden kleingeschrieben',
  'lines must end in LF or CRLF, not CR': 'Zeilen müssen mit LF oder CRLF enden, nicht mit CR',
  'tabs cannot indent; use spaces': 'mit Tabulatoren kann nicht eingerückt werden; verwenden Sie Leerzeichen',
  'a closing bracket, a closing quote or a comma is missing':
    'eine schließende Klammer, ein schließendes Anführungszeichen oder ein Komma fehlt',
  'malformed tag': 'fehlerhaftes Tag',
  'aliases expand too far: the limit is 100,000 values':
    'die Aliase ergeben zu viele Werte: erlaubt sind höchstens 100.000',
  'an alias names no earlier anchor; quote text that starts with *':
    'ein Alias nennt keinen vorherigen Anker; setzen Sie Text, der mit * beginnt, in Anführungszeichen',
  'a key must be text, not a list or a mapping': 'ein Schlüssel muss Text sein, keine Liste oder Zuordnung',
  '<< can merge only mappings': '<< kann nur Zuordnungen zusammenführen',
  'a key or value is missing': 'ein Schlüssel oder Wert fehlt',
  'unsupported YAML tag; quote text that starts with !':
    'nicht unterstütztes YAML-Tag; setzen Sie Text, der mit ! beginnt, in Anführungszeichen',
  'a second YAML document starts here; a config file holds only one':
    'hier beginnt ein zweites YAML-Dokument; eine Konfigurationsdatei enthält nur eines',
  'the file is too large: the limit is 4 MiB': 'die Datei ist zu groß: erlaubt sind höchstens 4 MiB',
  'nested too deeply: the limit is {limit} levels':
    'zu tief verschachtelt: erlaubt sind höchstens {limit} Ebenen',
  'too many values: the limit is about 250,000': 'zu viele Werte: erlaubt sind etwa 250.000',
  'it belongs to another user': 'die Datei gehört einem anderen Benutzer',
  'it belongs to another user, who has not made it readable':
    'die Datei gehört einem anderen Benutzer, der sie nicht zum Lesen freigegeben hat',
  'it cannot be examined: {cause}': 'die Datei kann nicht untersucht werden: {cause}',
  'skipped, because {cause}': 'übersprungen, denn {cause}',
  '{key} has another value on line {line}': '{key} hat in Zeile {line} einen anderen Wert',
  'cannot parse the file: {cause}': 'die Datei kann nicht ausgewertet werden: {cause}',
  "onParse returned no data for this file; it must return the file's values, or null if there are none":
    'onParse hat für diese Datei keine Daten geliefert; es muss ihre Werte zurückgeben, oder null, wenn es keine gibt',
  'invalid config: {issue} (and {count} more)': {
    one: 'ungültige Konfiguration: {issue} (und {count} weiterer Fehler)',
    other: 'ungültige Konfiguration: {issue} (und {count} weitere Fehler)',
  },
  'invalid config: {issue}': 'ungültige Konfiguration: {issue}',
  'invalid {key}: {issue} (and {count} more)': {
    one: 'ungültiger Wert für {key}: {issue} (und {count} weiterer Fehler)',
    other: 'ungültiger Wert für {key}: {issue} (und {count} weitere Fehler)',
  },
  'invalid {key}: {issue}': 'ungültiger Wert für {key}: {issue}',
  'not valid': 'ungültig',
  'invalid syntax': 'ungültige Syntax',
  'permission denied': 'keine Berechtigung',
  'part of its path is not a folder': 'ein Teil des Pfads ist kein Verzeichnis',
  'its symbolic links form a loop': 'die symbolischen Links bilden eine Schleife',
  'its name is too long': 'der Name ist zu lang',
  'duplicate key {key}': 'doppelter Schlüssel {key}',
  'the top level must be a mapping of keys to values, not a list':
    'die oberste Ebene muss eine Zuordnung von Schlüsseln zu Werten sein, keine Liste',
  'the top level must be a mapping of keys to values, not a single value':
    'die oberste Ebene muss eine Zuordnung von Schlüsseln zu Werten sein, kein einzelner Wert',
  'Print the script for bash': 'Das Skript für bash ausgeben',
  'Put this line in ~/.bashrc': 'Diese Zeile in ~/.bashrc eintragen',
  'Print the script for zsh': 'Das Skript für zsh ausgeben',
  'Put this line in ~/.zshrc': 'Diese Zeile in ~/.zshrc eintragen',
  'Print the script for fish': 'Das Skript für fish ausgeben',
  'Put this line in ~/.config/fish/config.fish': 'Diese Zeile in ~/.config/fish/config.fish eintragen',
  'Print the script for nushell': 'Das Skript für nushell ausgeben',
  'Put this line in config.nu': 'Diese Zeile in config.nu eintragen',
  'Print the script for powershell': 'Das Skript für powershell ausgeben',
  'Put this line in $PROFILE': 'Diese Zeile in $PROFILE eintragen',
  'Print a tab completion script for a shell': 'Ein Skript zur Tab-Vervollständigung für eine Shell ausgeben',
  'no config file can pass {option}': 'eine Konfigurationsdatei kann {option} nicht übergeben',
  'it leads back to itself: {loop}': 'er führt zu sich selbst zurück: {loop}',
  'it is no command; the option of that name belongs at the top of the file':
    'er ist kein Befehl; die Option dieses Namens gehört auf die oberste Ebene der Datei',
  'an alias cannot hide a command': 'ein Alias kann keinen Befehl verdecken',
  '(not valid)': '(ungültig)',
  'it must be text, or a list of words': 'er muss Text oder eine Liste von Wörtern sein',
  'it is empty': 'er ist leer',
  'no shell runs it, so quote each of | & ; < > and line breaks':
    'er wird von keiner Shell ausgeführt, setzen Sie daher | & ; < > und Zeilenumbrüche in Anführungszeichen',
  'invalid alias {name}: {reason}': 'ungültiger Alias {name}: {reason}',
  'Which config file to change': 'Welche Konfigurationsdatei geändert wird',
  PLACE: 'ORT',
  place: 'Ort',
  'Replace a file that exists': 'Eine vorhandene Datei ersetzen',
  'Print JSON': 'JSON ausgeben',
  'Dots lead into these keys, as in name.key=value.':
    'Die Werte innerhalb dieser Schlüssel erreichen Sie mit Punkten, wie in Name.Schlüssel=Wert.',
  SETTINGS: 'EINSTELLUNGEN',
  ENVIRONMENT: 'UMGEBUNG',
  '{variable} names the config file, in place of the search.':
    '{variable} gibt die Konfigurationsdatei an; die Suche entfällt dann.',
  "The key of a global option stands alone. The key of a command's option follows the names that lead to the command.\n\nThe command line wins over the environment, the environment over the file, and the file over a default.":
    'Der Schlüssel einer globalen Option steht allein. Der Schlüssel einer Befehlsoption folgt auf die Namen, die zu dem Befehl führen.\n\nDie Befehlszeile hat Vorrang vor der Umgebung, die Umgebung vor der Datei und die Datei vor dem Standardwert.',
  'Print the path of the config file': 'Den Pfad der Konfigurationsdatei ausgeben',
  'Create the config file with just these values':
    'Die Konfigurationsdatei mit genau diesen Werten erstellen',
  'Check values and store them': 'Werte prüfen und speichern',
  'Print the value in effect': 'Den geltenden Wert ausgeben',
  key: 'Schlüssel',
  'Remove a key from the file': 'Einen Schlüssel aus der Datei entfernen',
  'Open the file in your editor, and check it afterwards': 'Die Datei im Editor öffnen und danach prüfen',
  'List each value in effect, with its origin': 'Alle geltenden Werte mit ihrer Herkunft auflisten',
  'List the profiles': 'Die Profile auflisten',
  'Print a JSON Schema of the file, for editors': 'Ein JSON-Schema der Datei für Editoren ausgeben',
  'unknown command {name}': 'unbekannter Befehl {name}',
  '{key} has been renamed to {name}': '{key} wurde in {name} umbenannt',
  'a config file cannot set {key}': 'eine Konfigurationsdatei kann {key} nicht setzen',
  'to reach the keys of a profile, pass {option} NAME':
    'die Schlüssel eines Profils erreichen Sie mit {option} NAME',
  '{key} can only be changed by editing the file': '{key} lässt sich nur durch Bearbeiten der Datei ändern',
  '{key} is not an option of {command}': '{key} ist keine Option von {command}',
  '{key} is not a global option': '{key} ist keine globale Option',
  'a word is no key or command here; it is not repeated, since it may be the value of {name}; write {key}=VALUE as one word':
    'ein Wort ist hier weder Schlüssel noch Befehl; es wird nicht angezeigt, da es der Wert von {name} sein könnte; schreiben Sie {key}=WERT als ein Wort',
  '{key} takes {count} words, as in {example}, or a JSON array of them': {
    one: '{key} erwartet {count} Wort, wie in {example}, oder ein JSON-Array damit',
    other: '{key} erwartet {count} Wörter, wie in {example}, oder ein JSON-Array mit ihnen',
  },
  "write an alias as {key}.NAME='COMMAND ...'": "schreiben Sie einen Alias als {key}.NAME='BEFEHL ...'",
  'a name has no spaces, and no dash in front':
    'ein Name enthält keine Leerzeichen und beginnt nicht mit einem Bindestrich',
  'a name is missing in {key}': 'in {key} fehlt ein Name',
  'a key can have at most {count} parts': 'ein Schlüssel kann höchstens {count} Teile haben',
  '{key} is a list; set it as a whole': '{key} ist eine Liste; setzen Sie sie als Ganzes',
  'Commands of your own': 'Eigene Befehle',
  '{key} is not set in {file}': '{key} ist in {file} nicht gesetzt',
  '{key} is not set in the profile {name} of {file}': '{key} ist im Profil {name} von {file} nicht gesetzt',
  '{key} holds other values too; set it to those to keep, or delete it without a value':
    '{key} enthält noch andere Werte; setzen Sie den Schlüssel auf die, die bleiben sollen, oder entfernen Sie ihn ohne Angabe eines Werts',
  "the key 'profile' still chooses {name}; set it to another, or delete it":
    "der Schlüssel 'profile' wählt weiterhin {name}; setzen Sie ihn auf ein anderes Profil oder entfernen Sie ihn",
  '{key} still comes from {place}, a file that is extended':
    '{key} stammt weiterhin aus {place}, einer Datei, die erweitert wird',
  '{file} stays as it was last saved': '{file} bleibt wie zuletzt gespeichert',
  'no editor is set; name one in VISUAL or EDITOR':
    'kein Editor festgelegt; nennen Sie einen in VISUAL oder EDITOR',
  'the editor {name} could not start: {reason}': 'der Editor {name} konnte nicht gestartet werden: {reason}',
  'the editor {name} was not found': 'der Editor {name} wurde nicht gefunden',
  'the editor {name} ended with {signal}': 'der Editor {name} wurde durch {signal} beendet',
  'the editor {name} ended with exit code {code}': 'der Editor {name} endete mit dem Exit-Code {code}',
  'the file is saved as you left it': 'die Datei ist so gespeichert, wie Sie sie hinterlassen haben',
  'write each setting as key=value': 'schreiben Sie jede Einstellung als Schlüssel=Wert',
  'a profile cannot choose a profile; to use {name} from now on, leave out {option}':
    'ein Profil kann kein Profil wählen; um künftig {name} zu verwenden, lassen Sie {option} weg',
  '{file} only links to {target}, which is not replaced; remove the link first':
    '{file} ist nur ein Link auf {target}, und das Ziel wird nicht ersetzt; entfernen Sie zuerst den Link',
  '{file} links to {target}, which does not look like a config file of this program; remove the link, or use {option} home':
    '{file} ist ein Link auf {target}, und das Ziel sieht nicht wie eine Konfigurationsdatei dieses Programms aus; entfernen Sie den Link oder verwenden Sie {option} home',
  'in use, {place}': 'aktiv, {place}',
  '{key} changes nothing in {name}; is it spelt right?':
    '{key} ändert nichts in {name}; ist der Schlüssel richtig geschrieben?',
  'invalid value for {key}: {reason}; set it in the same command':
    'ungültiger Wert für {key}: {reason}; setzen Sie ihn im selben Befehl',
  'invalid value for {key}: {reason}': 'ungültiger Wert für {key}: {reason}',
  '{name} has no key {key}': '{name} hat keinen Schlüssel {key}',
  '{key} is not set': '{key} ist nicht gesetzt',
  default: 'Standard',
  'this command needs a config file; leave out {option}':
    'dieser Befehl benötigt eine Konfigurationsdatei; lassen Sie {option} weg',
  '{file} is not in a place that is searched': '{file} liegt an keinem Ort, der durchsucht wird',
  '{file} is not read here, because {other} comes first':
    '{file} wird hier nicht gelesen, weil {other} Vorrang hat',
  '{file} is now read here in place of {other}': '{file} wird hier nun anstelle von {other} gelesen',
  'Files whose values lie below those of this one':
    'Dateien, deren Werte gelten, wo diese keine eigenen setzt',
  'Named sets of keys, which win over the others when they are chosen':
    'Benannte Gruppen von Schlüsseln, die Vorrang vor den übrigen haben, wenn sie gewählt sind',
  '{key} is a secret, and {file} is a project file that may be shared; {option} home stores it in your own':
    '{key} ist ein Geheimnis, und {file} ist eine Projektdatei, die andere erhalten könnten; {option} home speichert es in Ihrer eigenen Datei',
  '{key} is a secret, and others can read {file}; chmod 600 makes it private':
    '{key} ist ein Geheimnis, und andere können {file} lesen; chmod 600 macht die Datei privat',
  'the profile {name} is new in the project file {file}; to change the one in {other}, use {option}':
    'das Profil {name} ist in der Projektdatei {file} neu; um das in {other} zu ändern, verwenden Sie {option}',
  'the names of commands come first, and hold for all keys of the line':
    'die Befehlsnamen stehen am Anfang und gelten für alle Schlüssel der Zeile',
  'There are no profiles': 'Es gibt keine Profile',
  '{project} is read here in place of {file}, whose profiles are {names}':
    'hier wird {project} statt {file} gelesen; dort stehen die Profile {names}',
  'the profile {name} is new': 'das Profil {name} ist neu',
  '{key} is read before any config file, so the stored value has no effect there; pass {option} or set {variable}':
    '{key} wird vor allen Konfigurationsdateien gelesen, daher wirkt der gespeicherte Wert dort nicht; verwenden Sie {option} oder setzen Sie {variable}',
  '{key} is read before any config file, so the stored value has no effect there; pass {option}':
    '{key} wird vor allen Konfigurationsdateien gelesen, daher wirkt der gespeicherte Wert dort nicht; verwenden Sie {option}',
  'if the layer {layer} has a value for {key}, that wins over the stored one':
    'hat die Quelle {layer} einen Wert für {key}, so hat dieser Vorrang vor dem gespeicherten',
  '{place}: the profile {name}, which is in use, overrides {key}':
    '{place}: das aktive Profil {name} hat bei {key} Vorrang',
  '{file} has the profile {name} already; {option} replaces it':
    '{file} enthält das Profil {name} bereits; {option} ersetzt es',
  'Created the profile {name} in {file}': 'Profil {name} in {file} erstellt',
  'Created {file}': '{file} erstellt',
  'only your own config file can set {key}, and {file} is a project file; use {option} home':
    'nur Ihre eigene Konfigurationsdatei kann {key} setzen, und {file} ist eine Projektdatei; verwenden Sie {option} home',
  '{option} is not stored; for that, write {key}=VALUE':
    '{option} wird nicht gespeichert; schreiben Sie dafür {key}=WERT',
  'Read this config file and no other': 'Nur diese Konfigurationsdatei lesen',
  FILE: 'DATEI',
  'Show or change the settings in the config file':
    'Die Einstellungen in der Konfigurationsdatei anzeigen oder ändern',
  'Create the config file from the global options given':
    'Die Konfigurationsdatei aus den angegebenen globalen Optionen erstellen',
  'Read no config file': 'Keine Konfigurationsdatei lesen',
  'Use this profile of the config file': 'Dieses Profil der Konfigurationsdatei verwenden',
  NAME: 'NAME',
  name: 'Name',
  '{file} has it, but {project} is read here in its place':
    '{file} enthält es, doch hier wird stattdessen {project} gelesen',
  'the profiles are {names}': 'vorhandene Profile: {names}',
  'no config file in use has any': 'keine der verwendeten Konfigurationsdateien enthält Profile',
  'unknown profile {name}': 'unbekanntes Profil {name}',
  'no project file can pass {option}': 'eine Projektdatei kann {option} nicht übergeben',
  'no project file can change {option}': 'eine Projektdatei kann {option} nicht ändern',
  '{file}: this project file hides {place}, which sets {name} to {value}':
    '{file}: diese Projektdatei verdeckt {place}, wo {name} auf {value} gesetzt wird',
  '{file}: this project file hides {place}, which sets {name}':
    '{file}: diese Projektdatei verdeckt {place}, wo {name} gesetzt wird',
  '{place}: {path} leads to {target} through a symbolic link':
    '{place}: {path} führt über einen symbolischen Link zu {target}',
  '{place}: this project file sets {name} to {value}': '{place}: diese Projektdatei setzt {name} auf {value}',
  '{place}: this project file makes {name} an alias of {words}':
    '{place}: diese Projektdatei macht {name} zu einem Alias für {words}',
  '{place}: this project file sets {count} more key of {name}':
    '{place}: diese Projektdatei setzt {count} weiteren Schlüssel von {name}',
  '{place}: this project file sets {count} more keys of {name}':
    '{place}: diese Projektdatei setzt {count} weitere Schlüssel von {name}',
  '{option} replaces it': '{option} ersetzt sie',
  '{variable} names it': 'sie ist in {variable} angegeben',
  '{place}: {key} and {other} on line {line} give one option different values':
    '{place}: {key} und {other} in Zeile {line} geben derselben Option verschiedene Werte',
  '{place}: {key} and {other} give one option different values':
    '{place}: {key} und {other} geben derselben Option verschiedene Werte',
  '{place}: {key} must be a section of keys': '{place}: {key} muss ein Abschnitt mit Schlüsseln sein',
  'it belongs at the top of the file, not in a profile':
    'er gehört auf die oberste Ebene der Datei, nicht in ein Profil',
  '{count} more unknown key': '{count} weiterer unbekannter Schlüssel',
  '{count} more unknown keys': '{count} weitere unbekannte Schlüssel',
  '{place}: {key} is ignored: only your own config file can set it, not a project file':
    '{place}: {key} wird ignoriert: nur Ihre eigene Konfigurationsdatei kann diesen Schlüssel setzen, keine Projektdatei',
  '{place}: {key} has been renamed to {name}': '{place}: {key} wurde in {name} umbenannt',
  '{place}: {key} is ignored: an alias cannot hide a command':
    '{place}: {key} wird ignoriert: ein Alias kann keinen Befehl verdecken',
  'a file cannot set that option': 'eine Datei kann diese Option nicht setzen',
  "a command's section belongs under {key}": 'der Abschnitt eines Befehls gehört unter {key}',
  'did you mean {name}?': 'meinten Sie {name}?',
  'did you mean {names} or {name}?': 'meinten Sie {names} oder {name}?',
  '{place}: unknown key that starts with {key}; is its value set apart from it?':
    '{place}: unbekannter Schlüssel, der mit {key} beginnt; ist sein Wert von ihm getrennt?',
  "{place}: unknown key after {key}; if it is that key's value, put it in quotes there":
    '{place}: unbekannter Schlüssel nach {key}; falls es dessen Wert ist, setzen Sie ihn dort in Anführungszeichen',
  '{place}: unknown key {key}': '{place}: unbekannter Schlüssel {key}',
  'no config file sets it': 'keine Konfigurationsdatei setzt diesen Schlüssel',
  'it is not shown, as it may hold a secret. Write {option}=VALUE as one word, in quotes if it has a space':
    'das Wort wird nicht angezeigt, da es ein Geheimnis enthalten könnte. Schreiben Sie {option}=WERT als ein Wort, in Anführungszeichen, falls es Leerzeichen enthält',
  'it is not shown, as it may hold a secret':
    'das Wort wird nicht angezeigt, da es ein Geheimnis enthalten könnte',
  "{option} takes every word up to the next option, so put the arguments first, or '--' before them":
    "{option} nimmt alle Wörter bis zur nächsten Option, schreiben Sie daher die Argumente zuerst oder '--' vor sie",
  "{option} takes the word after it, so put the arguments first, or '--' before them":
    "{option} nimmt das folgende Wort, schreiben Sie daher die Argumente zuerst oder '--' vor sie",
  "the '--' before the command makes an argument of {option}":
    "das '--' vor dem Befehl macht {option} zu einem Argument",
  "no word after '--' is an option": "kein Wort nach '--' ist eine Option",
  'an option starts with plain hyphens, as in {example}':
    'eine Option beginnt mit einfachen Bindestrichen, wie in {example}',
  '{option} takes no value': '{option} erlaubt keinen Wert',
  "a switch takes a value only after '=', as in {example}":
    "ein Schalter erlaubt einen Wert nur nach '=', wie in {example}",
  "a value of {option} must be attached to it with '='":
    "ein Wert für {option} muss mit '=' angehängt werden",
  "unknown command for '{parent}'": "unbekannter Befehl für '{parent}'",
  'unknown command': 'unbekannter Befehl',
  "unknown command {word} for '{parent}'": "unbekannter Befehl {word} für '{parent}'",
  'unknown command {word}': 'unbekannter Befehl {word}',
  'unknown option': 'unbekannte Option',
  'unknown option {option}': 'unbekannte Option {option}',
  "unknown option that starts with {option}; put '=' before its value":
    "unbekannte Option, die mit {option} beginnt; schreiben Sie '=' vor ihren Wert",
  "it belongs after '{command}'": "sie gehört hinter '{command}'",
  "it belongs to '{command}', the default command": "sie gehört zum Standardbefehl '{command}'",
  "a long option takes two dashes, as in {example}. If it is meant as text, put '--' before it":
    "eine lange Option hat zwei Bindestriche, wie in {example}. Falls Text gemeint ist, schreiben Sie '--' davor",
  "an option takes plain hyphens, as in {example}. If it is meant as text, put '--' before it":
    "eine Option hat einfache Bindestriche, wie in {example}. Falls Text gemeint ist, schreiben Sie '--' davor",
  "a long option takes two dashes, as in {example}. If it is meant as text, attach it to {option} with '='":
    "eine lange Option hat zwei Bindestriche, wie in {example}. Falls Text gemeint ist, hängen Sie ihn mit '=' an {option} an",
  "an option takes plain hyphens, as in {example}. If it is meant as text, attach it to {option} with '='":
    "eine Option hat einfache Bindestriche, wie in {example}. Falls Text gemeint ist, hängen Sie ihn mit '=' an {option} an",
  'unexpected argument': 'unerwartetes Argument',
  "the words for {name} go after '--'": "die Wörter für {name} gehören hinter '--'",
  'unexpected argument {word}': 'unerwartetes Argument {word}',
  '{option} needs {count} values, {names}, but {missing} is missing':
    '{option} erfordert {count} Werte ({names}), doch {missing} fehlt',
  'if a value starts with a dash, write {example}':
    'falls ein Wert mit einem Bindestrich beginnt, schreiben Sie {example}',
  '{option} needs a value': '{option} erfordert einen Wert',
  '{option} needs a value; write one that starts with a dash as {option}=VALUE':
    '{option} erfordert einen Wert; falls er mit einem Bindestrich beginnt, schreiben Sie {option}=WERT',
  '{option} needs a value; if that is {word}, write {example}':
    '{option} erfordert einen Wert; falls das {word} ist, schreiben Sie {example}',
  'caused by: {cause}': 'Ursache: {cause}',
  'and {count} more': 'und {count} weitere',
  'the run failed, and its message cannot be shown: {cause}':
    'die Ausführung ist fehlgeschlagen, und die Meldung dazu kann nicht angezeigt werden: {cause}',
  'error: {message}': 'Fehler: {message}',
  'warning: {message}': 'Warnung: {message}',
  'expected text': 'erwartet wird Text',
  'expected text, not a list or a section': 'erwartet wird Text, keine Liste und kein Abschnitt',
  'expected a decimal integer': 'erwartet wird eine ganze Zahl in Dezimalschreibweise',
  'expected a decimal integer, not a list or a section':
    'erwartet wird eine ganze Zahl in Dezimalschreibweise, keine Liste und kein Abschnitt',
  'expected a number': 'erwartet wird eine Zahl wie 1.5',
  'expected a number, not a list or a section': 'erwartet wird eine Zahl, keine Liste und kein Abschnitt',
  'expected a count': 'erwartet wird eine Anzahl',
  'expected a count, not a list or a section': 'erwartet wird eine Anzahl, keine Liste und kein Abschnitt',
  'expected true or false (or yes/no, on/off, 1/0)':
    'erwartet wird true oder false (oder yes/no, on/off, 1/0)',
  'expected true or false (or yes/no, on/off, 1/0), not a list or a section':
    'erwartet wird true oder false (oder yes/no, on/off, 1/0), keine Liste und kein Abschnitt',
  'expected a list of single values': 'erwartet wird eine Liste einzelner Werte',
  'expected key=value pairs, separated by commas':
    'erwartet werden Paare der Form Schlüssel=Wert, durch Kommas getrennt',
  'expected key=value': 'erwartet wird Schlüssel=Wert',
  'expected a path': 'erwartet wird ein Pfad',
  'expected a path, not a list or a section': 'erwartet wird ein Pfad, keine Liste und kein Abschnitt',
  'expected a URL, such as https://example.com': 'erwartet wird eine URL wie https://example.com',
  'expected a URL, such as https://example.com, not a list or a section':
    'erwartet wird eine URL wie https://example.com, keine Liste und kein Abschnitt',
  'expected an ISO 8601 date, such as 2030-01-31': 'erwartet wird ein Datum nach ISO 8601 wie 2030-01-31',
  'expected an ISO 8601 date, such as 2030-01-31, not a list or a section':
    'erwartet wird ein Datum nach ISO 8601 wie 2030-01-31, keine Liste und kein Abschnitt',
  'invalid value for {name}': 'ungültiger Wert für {name}',
  'invalid value {value} for {name}': 'ungültiger Wert {value} für {name}',
  'the layer {layer}: {message}': 'Quelle {layer}: {message}',
  'to turn it off, write {option}': 'zum Ausschalten schreiben Sie {option}',
  'to turn it on, write {option} alone': 'zum Einschalten schreiben Sie nur {option}',
  'expected {choices}': 'erwartet wird {choices}',
  'expected a match for {pattern}': 'erwartet wird ein Wert, der zu {pattern} passt',
  'expected {count} value, {names}': 'erwartet wird {count} Wert ({names})',
  'expected {count} values, {names}': 'erwartet werden {count} Werte ({names})',
  'the integer is too large': 'die ganze Zahl ist zu groß',
  'Run it again with GLI_DEBUG=true to see where this happened.':
    'Wiederholen Sie den Aufruf mit GLI_DEBUG=true, um zu sehen, wo das passiert ist.',
  'Usage: {usage}': 'Aufruf: {usage}',
  "Run '{command}' for more.": "Weitere Informationen erhalten Sie mit '{command}'.",
  "the command '{command}' is deprecated": "der Befehl '{command}' ist veraltet",
  '{option} is deprecated': '{option} ist veraltet',
  "{option} is taken as an argument, since '--' stands before it; to give options, leave out the '--'":
    "{option} gilt als Argument, da '--' davor steht; um Optionen anzugeben, lassen Sie das '--' weg",
  'the command {former} was renamed to {current}': 'der Befehl {former} wurde in {current} umbenannt',
  '{former} was renamed to {current}': '{former} wurde in {current} umbenannt',
  "the command '{command}' needs a subcommand": "der Befehl '{command}' erfordert einen Unterbefehl",
  '{option} takes no value; write it alone': '{option} erlaubt keinen Wert; schreiben Sie nur die Option',
  '{options} are required': '{options} sind erforderlich',
  '{option} is required': '{option} ist erforderlich',
  '{option} cannot be used with {other}': '{option} kann nicht zusammen mit {other} verwendet werden',
  '{option} requires {other}': '{option} erfordert {other}',
  'one of {options} is required': 'eine der Optionen {options} ist erforderlich',
  "the argument '{name}' is missing": "das Argument '{name}' fehlt",
  '{option} (or {variable})': '{option} (oder {variable})',
  '{option} (set by default)': '{option} (standardmäßig gesetzt)',
  '{option} (set by the layer {layer})': '{option} (gesetzt durch die Quelle {layer})',
  '{option} (set by {place})': '{option} (gesetzt durch {place})',
  'an onError hook': 'ein onError-Hook',
  'Did you mean {names}?': 'Meinten Sie {names}?',
  required: 'erforderlich',
  'default: enabled': 'Standard: aktiviert',
  'may be used more than once': 'mehrfach verwendbar',
  'KEY=VALUE': 'SCHLÜSSEL=WERT',
  arg: 'Wert',
  'one of: {choices}': 'mögliche Werte: {choices}',
  SYNOPSIS: 'ÜBERSICHT',
  VERSION: 'VERSION',
  DESCRIPTION: 'BESCHREIBUNG',
  ARGUMENTS: 'ARGUMENTE',
  'GLOBAL OPTIONS': 'GLOBALE OPTIONEN',
  'COMMAND OPTIONS': 'BEFEHLSOPTIONEN',
  'OPTIONS OF {command}': 'OPTIONEN VON {command}',
  'INHERITED OPTIONS': 'GEERBTE OPTIONEN',
  ALIASES: 'ALIASE',
  EXAMPLE: 'BEISPIEL',
  EXAMPLES: 'BEISPIELE',
  '<default>': '<Standard>',
  COMMANDS: 'BEFEHLE',
  'RELATED COMMANDS': 'VERWANDTE BEFEHLE',
  'HELP TOPICS': 'HILFETHEMEN',
  'an onHelp hook failed: {reason}': 'ein onHelp-Hook ist fehlgeschlagen: {reason}',
  string: 'Text',
  integer: 'Ganzzahl',
  number: 'Zahl',
  boolean: 'Wahrheitswert',
  list: 'Liste',
  'key=value,...': 'Schlüssel=Wert,...',
  'key=value': 'Schlüssel=Wert',
  path: 'Pfad',
  url: 'URL',
  date: 'Datum',
  repeatable: 'wiederholbar',
  'choices: {choices}': 'mögliche Werte: {choices}',
  'Without a command: {action}': 'Ohne Befehl: {action}',
  Usage: 'Aufruf',
  Aliases: 'Aliase',
  Arguments: 'Argumente',
  Examples: 'Beispiele',
  Commands: 'Befehle',
  'Other commands': 'Weitere Befehle',
  'Related commands': 'Verwandte Befehle',
  'Help topics': 'Hilfethemen',
  Options: 'Optionen',
  'Options of {command}': 'Optionen von {command}',
  'Inherited options': 'Geerbte Optionen',
  'Global options': 'Globale Optionen',
  'Show this help': 'Diese Hilfe anzeigen',
  command: 'Befehl',
  '[options]': '[Optionen]',
  'asked for if missing': 'wird bei Bedarf erfragt',
  'default: {value}': 'Standard: {value}',
  'separated by {separator}': 'getrennt durch {separator}',
  'env: {variable}': 'Variable: {variable}',
  'read-only': 'nur lesend',
  destructive: 'destruktiv',
  deprecated: 'veraltet',
  'deprecated: {advice}': 'veraltet: {advice}',
  '{title}:': '{title}:',
  subcommand: 'Unterbefehl',
  '[command options]': '[Befehlsoptionen]',
  '[subcommand options]': '[Unterbefehlsoptionen]',
  '[arguments...]': '[Argumente...]',
  '[global options]': '[globale Optionen]',
  'cannot get {option} from the layer {layer}: {reason}':
    '{option} kann nicht aus der Quelle {layer} gelesen werden: {reason}',
  'A host starts this command, and talks to it over stdin and stdout. The global options that it is given hold for every call.':
    'Ein Host startet diesen Befehl und kommuniziert mit ihm über stdin und stdout. Die dabei angegebenen globalen Optionen gelten für jeden Aufruf.',
  'Serve over stdin and stdout': 'Den Server über stdin und stdout betreiben',
  "Print what to put in a host's settings": 'Ausgeben, was in die Einstellungen eines Hosts gehört',
  'Print the list of tools as JSON': 'Die Liste der Werkzeuge als JSON ausgeben',
  'Print the settings that a host needs to start this server':
    'Die Einstellungen ausgeben, die ein Host zum Starten dieses Servers benötigt',
  "Waiting for an MCP client. '{command}' shows how to set one up.":
    "Warten auf einen MCP-Client. '{command}' zeigt, wie Sie einen einrichten.",
  'Serve the commands to agents by the Model Context Protocol':
    'Die Befehle über das Model Context Protocol für Agenten bereitstellen',
  '{option} is masked, so it is left out; set {variable} in "env"':
    '{option} ist geheim und wird daher weggelassen; setzen Sie {variable} in "env"',
  '{option} is masked, so it is left out; set it in "args"':
    '{option} ist geheim und wird daher weggelassen; setzen Sie die Option in "args"',
  "Whose format to print; Cursor and most others read Claude's":
    'Für welchen Host das Format bestimmt ist; Cursor und die meisten anderen lesen das von Claude',
  'an upgrade may remove {path}; if it does, run this command again':
    'ein Upgrade könnte {path} entfernen; führen Sie diesen Befehl dann erneut aus',
  'the server needs {flags}; add any other permission that its commands need':
    'der Server benötigt {flags}; ergänzen Sie alle weiteren Berechtigungen, die seine Befehle benötigen',
  'Offer only the commands whose effect is read': 'Nur die Befehle bereitstellen, die ausschließlich lesen',
  'Print the result as JSON': 'Das Ergebnis als JSON ausgeben',
  '{subject} failed: {reason}': '{subject} ist fehlgeschlagen: {reason}',
  '{option} has no effect on this command': '{option} hat bei diesem Befehl keine Wirkung',
  'the result is no table: its rows have more than {count} keys that the first one lacks; use --json':
    'das Ergebnis ist keine Tabelle: seine Zeilen haben mehr als {count} Schlüssel, die der ersten fehlen; verwenden Sie --json',
  'the result cannot be written as JSON: {reason}':
    'das Ergebnis kann nicht als JSON geschrieben werden: {reason}',
  '{file} is a batch file, which cannot be given a % or a line break as text':
    '{file} ist eine Batchdatei, der weder % noch ein Zeilenumbruch als Text übergeben werden kann',
  'cannot work in {folder}: it is no folder': 'Wechsel nach {folder} nicht möglich: es ist kein Verzeichnis',
  'cannot work in {folder}: there is no such folder':
    'Wechsel nach {folder} nicht möglich: das Verzeichnis existiert nicht',
  'cannot work in {folder}: it cannot be read ({code})':
    'Wechsel nach {folder} nicht möglich: das Verzeichnis ist nicht lesbar ({code})',
  '{key} in {file} has no effect on what happens before config files are read; use {option} or set {variable}':
    '{key} in {file} wirkt nicht auf das, was vor dem Lesen der Konfigurationsdateien geschieht; verwenden Sie {option} oder setzen Sie {variable}',
  '{key} in {file} has no effect on what happens before config files are read; use {option}':
    '{key} in {file} wirkt nicht auf das, was vor dem Lesen der Konfigurationsdateien geschieht; verwenden Sie {option}',
  'a secret must not pass through an agent': 'ein Geheimnis darf nicht über einen Agenten laufen',
  'the question {question} cannot be asked because {reason}':
    'die Frage {question} kann nicht gestellt werden, denn {reason}',
  'the question {question} has nothing to choose from': 'für die Frage {question} steht nichts zur Auswahl',
  '(separated by commas)': '(durch Kommas getrennt)',
  'this client cannot ask its user': 'dieser Client kann seinen Benutzer nicht fragen',
  '{option} is on': '{option} ist aktiviert',
  'the variable CI is set': 'die Variable CI ist gesetzt',
  'the variable TERM says that the terminal is dumb':
    'die Variable TERM nennt ein Terminal ohne Steuerfunktionen (dumb)',
  'stdin is not a terminal': 'stdin ist kein Terminal',
  'stderr is not a terminal': 'stderr ist kein Terminal',
  'the values for {name} cannot be listed: {reason}':
    'die Werte für {name} können nicht aufgelistet werden: {reason}',
  '{command} needs a confirmation, and cannot ask for it because {reason}; pass {option}':
    '{command} erfordert eine Bestätigung und kann nicht danach fragen, denn {reason}; verwenden Sie {option}',
  '{command} needs a confirmation, and cannot ask for it because {reason}; pass {option} in the call of invoke()':
    '{command} erfordert eine Bestätigung und kann nicht danach fragen, denn {reason}; verwenden Sie {option} im Aufruf von invoke()',
  '{command} was not confirmed': '{command} wurde nicht bestätigt',
  'no question can be asked because {reason}': 'es kann nicht nachgefragt werden, denn {reason}',
  '(separated by {separator})': '(getrennt durch {separator})',
  'no answer is left for the question {question}': 'für die Frage {question} ist keine Antwort mehr übrig',
  'Go ahead without asking': 'Ohne Nachfrage fortfahren',
  'Fail rather than ask': 'Abbrechen statt nachzufragen',
  'Only the first line was taken.': 'Nur die erste Zeile wurde übernommen.',
  'Space marks, Enter accepts, typing filters': 'Leertaste markiert, Eingabetaste bestätigt, Tippen filtert',
  'Arrows move, Enter accepts, typing filters': 'Pfeiltasten wählen, Eingabetaste bestätigt, Tippen filtert',
  'Nothing matches': 'Keine Treffer',
  '(as typed)': '(wie eingegeben)',
  'input keeps arriving': 'es treffen ständig weitere Eingaben ein',
  '{name} needs a value': '{name} erfordert einen Wert',
  yes: 'ja',
  no: 'nein',
  'Please answer {yes} or {no}.': 'Bitte antworten Sie mit {yes} oder {no}.',
  'a {kind} hook': 'ein {kind}-Hook',
  'a precondition of this command was not met': 'eine Voraussetzung dieses Befehls ist nicht erfüllt',
  'the action': 'die Aktion',
  '{subject} never finished: it waits for something that can no longer happen':
    '{subject} wurde nie fertig und wartet auf etwas, das nicht mehr eintreten kann',
  "there is no home folder for '{path}'; set HOME":
    "es gibt kein Home-Verzeichnis für '{path}'; setzen Sie HOME",
  'the clean-up': 'das Aufräumen',
  'a factory': 'eine Factory-Funktion',
  'the working directory no longer exists': 'das Arbeitsverzeichnis existiert nicht mehr',
  'the working directory cannot be read': 'das Arbeitsverzeichnis kann nicht gelesen werden',
  '{items} or {last}': '{items} oder {last}',
  '{items} and {last}': '{items} und {last}',
  'the line has {operator}, which needs a shell; quote it, or pass an array':
    'die Zeile enthält {operator}, was eine Shell erfordert; setzen Sie es in Anführungszeichen oder übergeben Sie ein Array',
  'the line ends in a backslash': 'die Zeile endet mit einem Backslash',
  'a quote is not closed': 'ein Anführungszeichen wird nicht geschlossen',
  '{first}; {second}': '{first}; {second}',
  '{first}: {second}': '{first}: {second}',
  '{first}, {second}': '{first}, {second}',
  'a write by another user was cut short; check the file, then remove {lock}':
    'der Schreibvorgang eines anderen Benutzers wurde abgebrochen; prüfen Sie die Datei und entfernen Sie dann {lock}',
  'another program changed it meanwhile': 'ein anderes Programm hat sie inzwischen geändert',
  '{lock} is in the way of its lock': '{lock} ist ihrer Sperre im Weg',
  'this program asked for its lock while already holding it':
    'dieses Programm hat ihre Sperre angefordert, obwohl es sie bereits hält',
  'two tasks of this program each wait for a lock that the other holds':
    'zwei Aufgaben dieses Programms warten jeweils auf eine Sperre, die die andere hält',
  'another task of this program holds the lock {lock}':
    'eine andere Aufgabe dieses Programms hält die Sperre {lock}',
  'another process holds the lock {lock}': 'ein anderer Prozess hält die Sperre {lock}',
  'other writers kept coming between': 'andere Schreibzugriffe kamen immer wieder dazwischen',
  'permission denied: the folder {folder} is read-only for this user':
    'keine Berechtigung: das Verzeichnis {folder} ist für diesen Benutzer schreibgeschützt',
  'its folder is missing and cannot be created, as behind a symbolic link that leads nowhere':
    'ihr Verzeichnis fehlt und kann nicht erstellt werden, etwa hinter einem symbolischen Link, der ins Leere führt',
  'the disk is full': 'der Datenträger ist voll',
  'the disk quota is used up': 'das Speicherkontingent ist aufgebraucht',
  'it would be larger than the system allows': 'sie wäre größer, als das System erlaubt',
  'it is in use, or mounted on its own, and cannot be replaced':
    'sie wird gerade verwendet oder ist einzeln eingehängt und kann nicht ersetzt werden',
  'the file system is read-only': 'das Dateisystem ist schreibgeschützt',
  'it is read-only': 'sie ist schreibgeschützt',
  'a writer on another machine took over the lock meanwhile':
    'ein Prozess auf einem anderen Rechner hat inzwischen die Sperre übernommen',
  'serving MCP needs its SDK; install it with: npm install @modelcontextprotocol/server':
    'der MCP-Server benötigt das SDK; installieren Sie es mit: npm install @modelcontextprotocol/server',
  '{option} needs the name of a field': '{option} erfordert den Namen eines Felds',
  'this result has no fields for {option} to choose from':
    'dieses Ergebnis hat keine Felder, aus denen {option} wählen könnte',
  'unknown field {field}; the fields are {fields}': 'unbekanntes Feld {field}; vorhandene Felder: {fields}',
  'How to print the result': 'Wie das Ergebnis ausgegeben wird',
  format: 'Format',
  'Print only these fields of the result, such as id,author.login':
    'Nur diese Felder des Ergebnisses ausgeben, etwa id,author.login',
  fields: 'Felder',
  'these fields came after the header and are left out: {fields}; name them with {option}':
    'diese Felder kamen erst nach der Kopfzeile und werden weggelassen: {fields}; nennen Sie sie mit {option}',
  'the command has run, so its result is printed with no choice of fields: {reason}':
    'der Befehl wurde bereits ausgeführt, daher wird sein Ergebnis ohne Feldauswahl ausgegeben: {reason}',
  'the command has run, but its result is not printed: {reason}':
    'der Befehl wurde ausgeführt, doch sein Ergebnis wird nicht ausgegeben: {reason}',
  '--json cannot be used with {option} {format}':
    '--json kann nicht zusammen mit {option} {format} verwendet werden',
  'the result has more than {count} columns; choose some fields, or another format':
    'das Ergebnis hat mehr als {count} Spalten; wählen Sie einige Felder oder ein anderes Format',
  "The name of a masked flag, after its command's name and a dot if it has one":
    'Der Name einer geheimen Option; gehört sie zu einem Befehl, stehen dessen Name und ein Punkt davor',
  'Store a secret, from a hidden question or stdin':
    'Ein Geheimnis speichern, aus verdeckter Eingabe oder von stdin',
  'Remove a stored secret': 'Ein gespeichertes Geheimnis entfernen',
  'The profile {name} is in use, so this replaces its {key}':
    'Das Profil {name} ist aktiv, daher wird sein Wert für {key} ersetzt',
  'The profile {name} is in use, so this {key} is only for it':
    'Das Profil {name} ist aktiv, daher gilt dieser Wert für {key} nur dort',
  'the keychain gave no {key}; to store one, run: {command}':
    'der Schlüsselbund hat keinen Wert für {key} geliefert; um einen zu speichern, führen Sie aus: {command}',
  'Value of {key}': 'Wert von {key}',
  'the secret is empty, and was not stored': 'das Geheimnis ist leer und wurde nicht gespeichert',
  'Stored {key} in the keychain': '{key} im Schlüsselbund gespeichert',
  'Removed {key} from the keychain': '{key} aus dem Schlüsselbund entfernt',
  'The keychain holds no {key}': '{key} ist nicht im Schlüsselbund',
  'this program has no secrets to store': 'dieses Programm hat keine Geheimnisse zu speichern',
  'give only the key, since a secret on the command line stays in the history; the keys are {keys}':
    'geben Sie nur den Schlüssel an, da ein Geheimnis auf der Befehlszeile im Verlauf bleibt; vorhandene Schlüssel: {keys}',
  'no secret has this key; the keys are {keys}':
    'kein Geheimnis hat diesen Schlüssel; vorhandene Schlüssel: {keys}',
  'a secret can have {count} bytes at most': 'ein Geheimnis darf höchstens {count} Byte lang sein',
  'a secret must be text in UTF-8': 'ein Geheimnis muss Text in UTF-8 sein',
  "Keep secrets in the system's keychain": 'Geheimnisse im Schlüsselbund des Systems aufbewahren',
  'this run has a home folder of its own, as in a test':
    'diese Ausführung hat ein eigenes Home-Verzeichnis, wie in einem Test',
  'the package {name} is not installed': 'das Paket {name} ist nicht installiert',
  "cannot use the system's keychain: {reason}":
    'der Schlüsselbund des Systems kann nicht verwendet werden: {reason}',
  '{name} {latest} is available; you have {version}.': '{name} {latest} ist verfügbar; Sie haben {version}.',
  'Show this message': 'Diese Hilfe anzeigen',
  'Show the program version': 'Die Programmversion anzeigen',
  'List command names, one per line': 'Die Befehlsnamen auflisten, einen pro Zeile',
  'Show the list of commands, or help for one':
    'Die Liste der Befehle oder die Hilfe zu einem Befehl anzeigen',
}

export default catalogue
