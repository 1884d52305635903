// Parts of the interfaces of go, terraform, jq, httpie, kubectl and gh, with lines of the kinds that their manuals show.
import { expect, test } from 'vitest'
import { accepted, app, record, refused } from './harness.js'

const any = { optional: true, multiple: true }
const anyWords = (command) => command.arg('word', any).action(record)
const commaList = { multiple: true, split: ',' }
const building = (command) =>
  command.switch('v').switch('x').switch('race').flag('ldflags').flag('gcflags').flag('tags', commaList)

const go = app('go')
  .optionStyle('go')
  .command('build', (build) => anyWords(build.with(building).flag('o', { complete: 'files' })))
  .command('run', { passthrough: true }, (run) => anyWords(run.with(building)))
  .command('test', (c) =>
    anyWords(c.with(building).flag('run').flag('bench').flag('count', { type: 'integer' })),
  )

const terraform = app('terraform')
  .optionStyle('go')
  .flag('chdir', { complete: 'folders' })
  .command('apply', (apply) =>
    apply
      .flag('var', { type: 'pairs' })
      .flag('var-file', { multiple: true })
      .flag('replace', { multiple: true })
      .switch('auto-approve')
      .switch('input', { default: true })
      .switch('no-color')
      .arg('plan', { optional: true })
      .action(record),
  )

const named = { tuple: ['name', 'value'], multiple: true }
const jq = app('jq')
  .switch(['r', 'raw-output'])
  .switch(['n', 'null-input'])
  .flag('arg', named)
  .flag('argjson', named)
  .flag('indent', { type: 'integer' })
  .arg('filter')
  .arg('file', any)
  .action(record)

const http = app('http')
  .switch(['f', 'form'])
  .flag(['a', 'auth'])
  .arg('method', { optional: true, mustMatch: ['GET', 'POST', 'PUT', 'DELETE'], ignoreCase: true })
  .arg('url')
  .arg('item', any)
  .action(record)

const kubectl = app('kubectl')
  .flag(['n', 'namespace'])
  .command('get', (get) =>
    anyWords(get.flag(['o', 'output']).flag(['l', 'selector']).flag(['L', 'label-columns'], commaList)),
  )
  .command('exec', (exec) => exec.switch('i').switch('t').flag('c').rest('command').arg('pod').action(record))

const gh = app('gh').command('issue', (issue) =>
  issue.command('list', (list) =>
    anyWords(
      list
        .flag(['l', 'label'], commaList)
        .flag(['S', 'search'])
        .flag(['s', 'state'], { mustMatch: ['open', 'closed', 'all'], ignoreCase: true }),
    ),
  ),
)

const PROGRAMS = { go, terraform, jq, http, kubectl, gh }

test.each([
  ['go build -o bin/app -ldflags "-s -w" ./cmd', { o: 'bin/app', ldflags: '-s -w' }, ['./cmd']],
  ['go build -ldflags "-X main.version=1" -tags=a,b', { ldflags: '-X main.version=1', tags: ['a', 'b'] }, []],
  ['go build -gcflags -m', { gcflags: '-m' }, []],
  ['go build -gcflags="all=-N -l" -x .', { gcflags: 'all=-N -l', x: true }, ['.']],
  ['go run -race . -v -port 80', { race: true, v: false }, ['.', '-v', '-port', '80']],
  [
    'go test ./... -v -run TestA --count=1 -bench=.',
    { v: true, run: 'TestA', count: 1, bench: '.' },
    ['./...'],
  ],
  ['terraform -chdir=prod apply -auto-approve tfplan', { chdir: 'prod', autoApprove: true }, ['tfplan']],
  [
    'terraform apply -var "name=a b" -var=id=7 -var-file=x',
    { var: { name: 'a b', id: '7' }, varFile: ['x'] },
    [],
  ],
  ['terraform apply -input=false -no-color', { input: false, noColor: true }, []],
  [
    'jq -nr --arg a 1 --arg b "-r x" \'$a\'',
    {
      arg: [
        ['a', '1'],
        ['b', '-r x'],
      ],
      r: true,
    },
    ['$a'],
  ],
  ['jq . a.json --argjson n -1 --indent 4', { argjson: [['n', '-1']], indent: 4 }, ['.', 'a.json']],
  ['http example.org', {}, [undefined, 'example.org']],
  ['http put example.org X-Token:1 name=Jo', {}, ['PUT', 'example.org', 'X-Token:1', 'name=Jo']],
  [
    'http -f example.org hello=World -a me:pw',
    { form: true, auth: 'me:pw' },
    [undefined, 'example.org', 'hello=World'],
  ],
  ['kubectl get pods -ojson -Lapp,tier -L role', { o: 'json', L: ['app', 'tier', 'role'] }, ['pods']],
  ['kubectl -n web get pods -l "env in (a, b)"', { n: 'web', l: 'env in (a, b)' }, ['pods']],
  ['kubectl exec pod -c app -it -- ls -t', { c: 'app', i: true, t: true }, ['pod']],
  ['gh issue list --label "bug,help wanted" -l docs', { label: ['bug', 'help wanted', 'docs'] }, []],
  ['gh issue list --search "-label:bug is:open" -s ALL', { search: '-label:bug is:open', state: 'all' }, []],
])('%s', async (line, values, args) => {
  const [, program, words] = /(\w+) (.*)/.exec(line)
  const { global, options, args: given } = await accepted(PROGRAMS[program], words)
  expect([{ ...global, ...options }, given]).toMatchObject([values, args])
})

test.each([
  [go, 'build -vx', "'-vx'"],
  [jq, '. --arg name', '--arg'],
  [http, '', "'url' is missing"],
])('a mistake is named: %#', async (program, line, text) => {
  expect((await refused(64, program, line)).error.message).toContain(text)
})
