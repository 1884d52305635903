import { exitNow, gli } from 'gli-ts'
import { readNotes, writeNotes } from './store.js'

export const app = gli('notes')
  .programDesc('Keep short notes')
  .translations({ de: () => import('./de.js'), en: () => import('./en.js'), ja: () => import('./ja.js') })
  .helpStyle('modern')
  .config('.notes.yml')
  .flag('file', { desc: 'Where the notes are kept', type: 'path', default: '~/notes.json', config: 'user' })
  .command('add', { desc: 'Add notes' }, (add) =>
    add
      .arg('text', {
        desc: 'The text of each note. Without any, you are asked for one',
        multiple: true,
        optional: true,
      })
      .example('notes add milk eggs', { desc: 'Add two notes' })
      .action(async ({ args, ask, global, stdout, t }) => {
        const texts = args.length > 0 ? args : [await ask('What do you want to note?')]
        const notes = readNotes(global.file)
        for (const text of texts) notes.push({ id: (notes.at(-1)?.id ?? 0) + 1, text })
        writeNotes(global.file, notes)
        stdout.write(`${t('Added {count} notes', { count: texts.length })}\n`)
      }),
  )
  .command('list', { desc: 'List the notes' }, (list) =>
    list
      .flag('limit', {
        desc: 'Show at most this many notes, starting with the oldest',
        type: 'integer',
        default: 20,
      })
      .effect('read')
      .result(({ global, options }) => readNotes(global.file).slice(0, options.limit), {
        // A table's header is the keys of its rows. JSON skips `print`, so scripts keep `id` and `text`.
        print: (notes, { t }) => notes.map(({ id, text }) => ({ [t('Number')]: id, [t('Note')]: text })),
      }),
  )
  .command('remove', { desc: 'Remove notes for good' }, (remove) =>
    remove
      .arg('id', { desc: 'The number of a note', type: 'integer', multiple: true })
      .effect('destructive')
      .confirm(({ args, t }) => t('Remove {count} notes?', { count: new Set(args).size }))
      .action(({ args, global, stdout, t }) => {
        const notes = readNotes(global.file)
        const unknown = args.find((id) => !notes.some((note) => note.id === id))
        if (unknown !== undefined) exitNow(t('there is no note {id}', { id: unknown }))
        const kept = notes.filter((note) => !args.includes(note.id))
        writeNotes(global.file, kept)
        stdout.write(`${t('Removed {count} notes', { count: notes.length - kept.length })}\n`)
      }),
  )
