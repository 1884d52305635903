import { type CommandOf, gli } from 'gli-ts'
import { frameworkPackage } from './installed-package.js'

/** The app without its commands, whose modules take their types from it. */
export const root = gli('gli')
  .programDesc('Scaffold, build, document and check gli-ts apps')
  .version(frameworkPackage().manifest.version)
  .flag(['r', 'root'], {
    desc: 'Folder in which init creates the project',
    type: 'path',
    argName: 'DIR',
    default: '.',
  })
  .switch(['n', 'dry-run'], {
    desc: 'List the files that would be written, and write none',
    negatable: false,
  })
  .switch(['v', 'verbose'], { desc: 'List the files as they are written', negatable: false })
  .completion()

export type GliCommand = CommandOf<typeof root>
