import type { app } from '../app.js'

export default function french(greet: typeof app): void {
  greet.command('french', { desc: 'Greet in French' }, (command) =>
    command.action(({ global }) => console.log(`Bonjour, ${global.name}`)),
  )
}
