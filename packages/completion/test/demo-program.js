// Plain JavaScript, since real shells run it too.
const tasks = [{ value: 'db:up', desc: 'Start: the \\ database' }, 'my file', 'seed']

export const awkward = [
  "b'c",
  'd$(touch x)`touch x`',
  'f\\g "*?[h]!i;&|<>#{j,k}=l:é日本🙂',
  "l'",
  'm"',
  'n\\',
]

/** Values whose first character means something to a shell. */
export const signs = ['#hash', '=ls', '%self', '!!', '$HOME']

/** @type {import('@gli-ts/tree').Program} */
export const demo = {
  names: ['demo'],
  version: '1.0.0',
  options: [
    { kind: 'switch', names: ['v', 'verbose'], desc: 'Say more', negatable: true },
    { kind: 'flag', names: ['f', 'file'], type: 'path' },
    { kind: 'switch', names: ['debug'], hidden: true, negatable: true },
  ],
  commands: [
    {
      names: ['remote', 'rt'],
      desc: 'Manage remotes',
      options: [{ kind: 'flag', names: ['port'] }],
      commands: [
        {
          names: ['add'],
          desc: 'Add a remote',
          runnable: true,
          options: [{ kind: 'switch', names: ['fetch'] }],
        },
        { names: ['prune'], desc: 'Drop stale branches', runnable: true },
      ],
    },
    {
      names: ['run'],
      desc: 'Run a task',
      runnable: true,
      options: [
        { kind: 'flag', names: ['t', 'task'], complete: () => tasks },
        { kind: 'flag', names: ['color'], implicit: 'always', mustMatch: ['always', 'never'] },
        { kind: 'flag', names: ['tags'], type: 'list', mustMatch: ['red', 'green', 'blue'] },
        { kind: 'flag', names: ['odd'], complete: () => awkward },
        { kind: 'flag', names: ['lead'], complete: () => ["'quoted'"] },
        {
          kind: 'flag',
          names: ['sign'],
          multiple: true,
          complete: ({ args }) => signs.slice(args.length, args.length + 1),
        },
        {
          kind: 'flag',
          names: ['text'],
          complete: ({ word }) => ['+garden', '@phone', 'due:fri'].map((tag) => word.replace(/\S*$/, tag)),
        },
        { kind: 'flag', names: ['label'], multiple: true, split: ';', mustMatch: ['bug', 'docs'] },
        { kind: 'flag', names: ['method'], ignoreCase: true, mustMatch: ['GET', 'POST'] },
        {
          kind: 'flag',
          names: ['pair'],
          tuple: ['a', 'b'],
          complete: ({ tuple }) => [`word${tuple.length}`],
        },
        { kind: 'flag', names: ['in'], completePaths: 'folders' },
        { kind: 'flag', names: ['user'], mustMatch: ['~root'] },
        { kind: 'flag', names: ['step'], mustMatch: ['db', 'db:up', 'db:down'] },
        {
          kind: 'flag',
          names: ['slow'],
          complete: async () => {
            await new Promise((done) => setTimeout(done, 20))
            return ['later']
          },
        },
        {
          kind: 'flag',
          names: ['broken'],
          complete: () => {
            console.log('noise on stdout')
            console.error('noise on stderr')
            throw new Error('noise from a throw')
          },
        },
      ],
      args: [{ name: 'task', multiple: true, optional: true, complete: () => tasks }],
    },
    { names: ['exec'], runnable: true, passthrough: true },
    { names: ['secret'], hidden: true, runnable: true },
  ],
}
