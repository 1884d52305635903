// Parts of the interfaces of vite, vitest and docker, with lines of the kinds that their users type.
import { expect, test } from 'vitest'
import { accepted, app, record, refused } from './harness.js'

const optionalValue = { implicit: true, takesNext: true } as const
const anyWords = (command) => command.arg('word', { optional: true, multiple: true }).action(record)
const inRoot = (command) => command.arg('root', { optional: true }).action(record)
const serving = (command) =>
  command.flag('host', optionalValue).flag('open', optionalValue).flag('port', { type: 'integer' })

const vite = app('vite')
  .flag(['d', 'debug'], optionalValue)
  .switch('clearScreen', { optional: true })
  .command(['dev', 'serve'], (dev) => inRoot(dev.with(serving)))
  .command('preview', (preview) => inRoot(preview.with(serving)))
  .command('build', (build) =>
    inRoot(
      build
        .flag('ssr', optionalValue)
        .flag('minify', { ...optionalValue, negatable: true })
        .switch(['w', 'watch']),
    ),
  )
  .defaultCommand('dev')

const vitest = app('vitest')
  .switch('coverage')
  .flag('coverage.provider')
  .flag('changed', optionalValue)
  .flag('api', { ...optionalValue, type: 'integer' })
  .flag('project', { variadic: true })
  .switch('file-parallelism', { default: true })
  .command('run', anyWords)
  .command('watch', anyWords)
  .defaultCommand('watch')

const docker = app('docker').command('run', (run) =>
  anyWords(
    run
      .passthrough()
      .switch(['i', 'interactive'])
      .switch(['t', 'tty'])
      .switch('rm')
      .flag('ip')
      .flag(['p', 'publish'], { multiple: true })
      .flag(['e', 'env'], { type: 'pairs' })
      .flag(['h', 'hostname'])
      .flag(['m', 'memory'])
      .flag('entrypoint')
      .flag('oom-score-adj', { type: 'integer' }),
  ),
)

const PROGRAMS = { vite, vitest, docker }

test.each([
  ['vite --host', 'dev', { host: true, clearScreen: undefined }, []],
  ['vite --host 0.0.0.0 --open /docs src', 'dev', { host: '0.0.0.0', open: '/docs' }, ['src']],
  ['vite --open --host --port 3000', 'dev', { open: true, host: true, port: 3000 }, []],
  ['vite --host -- src', 'dev', { host: true }, ['src']],
  ['vite --debug --host', 'dev', { debug: true, host: true }, []],
  ['vite -d hmr --no-clearScreen', 'dev', { debug: 'hmr', clearScreen: false }, []],
  ['vite -d build', 'build', { debug: true }, []],
  ['vite preview --host --open', 'preview', { host: true, open: true }, []],
  ['vite build --ssr src/server.js -w', 'build', { ssr: 'src/server.js', watch: true }, []],
  ['vite build --ssr --minify terser', 'build', { ssr: true, minify: 'terser' }, []],
  ['vite build --no-minify site', 'build', { minify: false }, ['site']],
  ['vitest basic/a.test.ts:10', 'watch', {}, ['basic/a.test.ts:10']],
  ['vitest run --coverage --coverage.provider=v8', 'run', { coverage: true, 'coverage.provider': 'v8' }, []],
  ['vitest --changed HEAD~1 --api 51204', 'watch', { changed: 'HEAD~1', api: 51204 }, []],
  ['vitest --changed run --api', 'run', { changed: true, api: true }, []],
  [
    'vitest run --project a b --no-file-parallelism c',
    'run',
    { project: ['a', 'b'], fileParallelism: false },
    ['c'],
  ],
  [
    'docker run -it --rm debian sh -c "ls -l"',
    'run',
    { tty: true, rm: true },
    ['debian', 'sh', '-c', 'ls -l'],
  ],
  ['docker run -ip 80:80 nginx', 'run', { interactive: true, publish: ['80:80'], ip: undefined }, ['nginx']],
  ['docker run -e A=1 -eB=a,b --env=C= app', 'run', { env: { A: '1', B: 'a,b', C: '' } }, ['app']],
  ['docker run -h web -m512m app --help', 'run', { hostname: 'web', memory: '512m' }, ['app', '--help']],
  [
    'docker run --entrypoint "" --oom-score-adj -500 app',
    'run',
    { entrypoint: '', oomScoreAdj: -500 },
    ['app'],
  ],
])('%s', async (line, name, values, args) => {
  const [, program, words] = /(\w+) (.*)/.exec(line)
  const { command, global, options, args: given } = await accepted(PROGRAMS[program], words)
  expect([command.name, { ...global, ...options }, given]).toMatchObject([name, values, args])
})

test.each([
  [vite, '--port 80 preview', "it belongs after 'preview'"],
  [vitest, '--api local', 'expected a decimal integer'],
  [docker, 'run -rm app', 'as in --rm'],
  [docker, 'run -env A=1 app', 'as in --env'],
  [docker, 'run -e HOME app', 'expected key=value'],
])('a mistake gets advice: %#', async (program, line, advice) => {
  expect((await refused(64, program, line)).error.message).toContain(advice)
})
