import type { app } from '../app.js'

export default function english(greet: typeof app): void {
  greet.command('english', { desc: 'Greet in English' }, (command) =>
    command.action(({ global }) => console.log(`Hello, ${global.name}`)),
  )
}
