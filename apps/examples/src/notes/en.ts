// English needs a catalogue only for its singulars.

export default {
  'Added {count} notes': { one: 'Added one note', other: 'Added {count} notes' },
  'Remove {count} notes?': { one: 'Remove one note?', other: 'Remove {count} notes?' },
  'Removed {count} notes': { one: 'Removed one note', other: 'Removed {count} notes' },
}
