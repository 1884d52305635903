import { answerShell } from '@gli-ts/completion'
import { demo } from './demo-program.js'

process.stdout.write(await answerShell(demo, process.argv.slice(2), { env: process.env, cwd: process.cwd() }))
