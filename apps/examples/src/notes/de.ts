// German, model-translated.

export default {
  'Keep short notes': 'Kurze Notizen verwalten',
  'Where the notes are kept': 'Wo die Notizen gespeichert werden',
  'Add notes': 'Notizen anlegen',
  'The text of each note. Without any, you are asked for one':
    'Der Text jeder Notiz. Ohne Angabe wird nach einem gefragt',
  'Add two notes': 'Zwei Notizen anlegen',
  'What do you want to note?': 'Was möchten Sie notieren?',
  'Added {count} notes': { one: 'Eine Notiz angelegt', other: '{count} Notizen angelegt' },
  'List the notes': 'Die Notizen auflisten',
  'Show at most this many notes, starting with the oldest':
    'Höchstens so viele Notizen anzeigen, die älteste zuerst',
  Number: 'Nummer',
  Note: 'Notiz',
  'Remove notes for good': 'Notizen endgültig löschen',
  'The number of a note': 'Die Nummer einer Notiz',
  'Remove {count} notes?': { one: 'Eine Notiz löschen?', other: '{count} Notizen löschen?' },
  'there is no note {id}': 'Notiz {id} gibt es nicht',
  'Removed {count} notes': { one: 'Eine Notiz gelöscht', other: '{count} Notizen gelöscht' },
}
