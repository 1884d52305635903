import { BadCommandLine, type Command, type CommandDescription, type RunContext, type Runnable } from 'gli-ts'
import { label, msg, printable } from '../message.js'
import { accountOf, keyOf } from './key.js'
import { withEntry } from './store.js'

/** A masked flag. */
interface Secret {
  readonly key: string
  /** The key by each of the flag's names. */
  readonly spellings: readonly string[]
  readonly desc: string | undefined
  readonly hidden: boolean
}

const MOST_BYTES = 64 * 1024

export function addCommands(secret: Command, app: Runnable): void {
  const secrets = async (): Promise<Secret[]> => secretsOf(await app.describe(), [])
  const key = {
    desc: label("The name of a masked flag, after its command's name and a dot if it has one"),
    complete: async () =>
      (await secrets()).flatMap(({ key, desc, hidden }) => (hidden ? [] : { value: key, desc })),
  }
  secret
    .command('set', { desc: label('Store a secret, from a hidden question or stdin') }, (set) =>
      set
        .effect('write')
        .arg('key', key)
        .action(async (context) => store(context, await secrets(), context.args[0])),
    )
    .command('delete', { desc: label('Remove a stored secret') }, (remove) =>
      remove
        .effect('destructive')
        .arg('key', key)
        .action(async (context) => forget(context, await secrets(), context.args[0])),
    )
}

type Run = Pick<RunContext, 'app' | 'env' | 'stdin' | 'stderr' | 'ask' | 't'> & { readonly global: object }

async function store(context: Run, secrets: readonly Secret[], typed: string): Promise<void> {
  const { stdin, stderr, ask, t } = context
  const known = knownKey(secrets, typed)
  if (known === undefined) throw unknownKey(secrets, typed)
  const profile = profileIn(context)
  const key = accountOf(known, profile)
  // Nobody should type a secret only to hear that there is no place for it.
  const stored = await withEntry(context, key, (entry) => entry.getPassword())
  // A variable or a file may have chosen the profile, which `config set` would not go by.
  if (profile) {
    const facts = { key: printable(known), name: `'${printable(String(profile))}'` }
    const notice = stored
      ? t('The profile {name} is in use, so this replaces its {key}', facts)
      : t('The profile {name} is in use, so this {key} is only for it', facts)
    stderr.write(`${notice}\n`)
  }
  const piped = stdin.isTTY ? '' : await textOf(stdin)
  const value = piped || (await ask(t('Value of {key}', { key: printable(key) }), { mask: true }))
  if (value.trim() === '') throw new BadCommandLine(msg('the secret is empty, and was not stored'))
  await withEntry(context, key, (entry) => entry.setPassword(value))
  stderr.write(`${t('Stored {key} in the keychain', { key: printable(key) })}\n`)
}

/** A secret can be removed even after its flag has left the app, and as `token@work` after its profile has. */
async function forget(context: Run, secrets: readonly Secret[], typed: string): Promise<void> {
  const { stderr, t } = context
  const known = knownKey(secrets, typed)
  const account =
    known === undefined && typed.includes('@') ? typed : accountOf(known ?? typed, profileIn(context))
  const wasThere = typed !== '' && (await withEntry(context, account, (entry) => entry.deleteCredential()))
  if (!wasThere && known === undefined) throw unknownKey(secrets, typed)
  const key = printable(account)
  const text = wasThere
    ? t('Removed {key} from the keychain', { key })
    : t('The keychain holds no {key}', { key })
  stderr.write(`${text}\n`)
}

function profileIn({ global }: Run): unknown {
  return 'profile' in global ? global.profile : undefined
}

function secretsOf({ options, commands }: CommandDescription, path: readonly string[]): Secret[] {
  const own = options
    .filter(({ mask }) => mask)
    .map(({ names, desc, hidden }) => {
      const longest = names.reduce((best, name) => (name.length > best.length ? name : best))
      const spellings = names.map((name) => keyOf(path, name))
      return { key: keyOf(path, longest), spellings, desc, hidden: hidden === true }
    })
  return [...own, ...commands.flatMap((command) => secretsOf(command, [...path, command.names[0] as string]))]
}

function knownKey(secrets: readonly Secret[], typed: string): string | undefined {
  return secrets.find(({ spellings }) => spellings.includes(typed))?.key
}

/** The word is not repeated, since it may be the secret itself, as in `token=abc`. */
function unknownKey(secrets: readonly Secret[], typed: string): Error {
  const keys = secrets.flatMap(({ key, hidden }) => (hidden ? [] : key)).join(', ')
  if (keys === '') return new BadCommandLine(msg('this program has no secrets to store'))
  return new BadCommandLine(
    typed.includes('=')
      ? msg(
          'give only the key, since a secret on the command line stays in the history; the keys are {keys}',
          { keys },
        )
      : msg('no secret has this key; the keys are {keys}', { keys }),
    { argument: 'key' },
  )
}

/** Without the line end that `echo` or a file adds. */
async function textOf(stdin: Run['stdin']): Promise<string> {
  const chunks: Buffer[] = []
  let size = 0
  for await (const chunk of stdin) {
    chunks.push(Buffer.from(chunk))
    size += Buffer.byteLength(chunk)
    if (size > MOST_BYTES)
      throw new BadCommandLine(msg('a secret can have {count} bytes at most', { count: MOST_BYTES }))
  }
  const bytes = Buffer.concat(chunks)
  if (bytes.includes(0) || !process.getBuiltinModule('node:buffer').isUtf8(bytes))
    throw new BadCommandLine(msg('a secret must be text in UTF-8'))
  return bytes.toString().replace(/^\uFEFF|\r?\n$/g, '')
}
