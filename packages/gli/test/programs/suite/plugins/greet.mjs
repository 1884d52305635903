import { text } from 'node:stream/consumers'

export default (app) =>
  app.command('greet', (greet) =>
    greet.action(async ({ stdin, stdout }) => stdout.write(`hello ${await text(stdin)}`)),
  )
