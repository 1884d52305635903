// Commands from a folder beside the program, and from one in the user's home.
import { gli } from 'gli-ts'

export const app = gli('greet')
  .programDesc('Greet in any language that has a plugin')
  .flag(['n', 'name'], { desc: 'Whom to greet', default: 'world' })
  .commandsFrom('plugins')
  .commandsFrom('~/.greet/plugins')
