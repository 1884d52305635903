// What decides where a run looks: -C, --dotenv and profiles. And the app's own settings, checked by zod.
import { readFile } from 'node:fs/promises'
import { parseEnv } from 'node:util'
import { gli } from 'gli-ts'
import { z } from 'zod'

const redirect = z.object({
  from: z.string().startsWith('/'),
  to: z.string(),
  status: z.literal([301, 302]).default(302),
})

export const root = gli('site')
  .programDesc('Serve a folder while you work on it')
  .version('2.1.0', { short: 'v', format: (version) => `site/${version}` })
  .flag(['C', 'cwd'], { desc: 'Work in this folder', type: 'path', argName: 'DIR', config: false })
  .flag('dotenv', { desc: 'Add the variables of this file', type: 'path', argName: 'FILE', config: false })
  .flag('profile', { desc: 'Read site.NAME.yml', mustMatch: /[\w-]+/, argName: 'NAME', config: false })
  .prepare(async ({ global, env }) => ({
    cwd: global.cwd,
    // A variable that is set already wins over the file.
    env: global.dotenv ? { ...parseEnv(await readFile(global.dotenv, 'utf8')), ...env } : undefined,
    configFile: global.profile && `site.${global.profile}.yml`,
  }))
  .envPrefix('SITE')
  .config(['site.yml', 'site.json'], { locate: ['cwd', 'parents'], stopAt: '.git' })
  .setting('redirects', z.array(redirect).default([]))
  .setting('headers', z.record(z.string(), z.string()).default({}))
