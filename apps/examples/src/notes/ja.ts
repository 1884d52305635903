// Japanese, model-translated. It has no plural, so one text serves every count.

export default {
  'Keep short notes': '短いメモを管理する',
  'Where the notes are kept': 'メモの保存先',
  'Add notes': 'メモを追加する',
  'The text of each note. Without any, you are asked for one': '各メモの本文。省略すると入力を求める',
  'Add two notes': 'メモを 2 件追加する',
  'What do you want to note?': '何をメモしますか?',
  'Added {count} notes': 'メモを {count} 件追加しました',
  'List the notes': 'メモを一覧表示する',
  'Show at most this many notes, starting with the oldest':
    '古いものから順に、最大でこの件数のメモを表示する',
  Number: '番号',
  Note: 'メモ',
  'Remove notes for good': 'メモを完全に削除する',
  'The number of a note': 'メモの番号',
  'Remove {count} notes?': 'メモを {count} 件削除しますか?',
  'there is no note {id}': 'メモ {id} はありません',
  'Removed {count} notes': 'メモを {count} 件削除しました',
}
