// The system's keychain, through the optional peer.
import { GliError, type RunContext } from 'gli-ts'
import { type Message, msg, printable } from '../message.js'

type Place = Pick<RunContext, 'app' | 'env'>

/** What is used of the peer's `AsyncEntry`. Its own types are not there when it is not installed. */
interface Entry {
  getPassword(): Promise<string | null | undefined>
  setPassword(password: string): Promise<void>
  deleteCredential(): Promise<boolean>
}

interface Keyring {
  AsyncEntry: new (service: string, account: string, options: object) => Entry
}

/** Gives nothing where there is no keychain, so that the run goes on with its other sources. */
export async function readSecret(place: Place, key: string): Promise<string | undefined> {
  return (await withEntry(place, key, (entry) => entry.getPassword()).catch(() => undefined)) ?? undefined
}

/** Works on the entry of a key, and throws an error that says why if that cannot be done. */
export async function withEntry<Result>(
  { app, env }: Place,
  key: string,
  work: (entry: Entry) => Promise<Result>,
): Promise<Result> {
  if (!isOwnSession(env)) throw unavailable(msg('this run has a home folder of its own, as in a test'))
  const { AsyncEntry } = await loadKeyring()
  try {
    // Linux would else fall back to the kernel's keyring, which forgets everything at a restart.
    return await work(new AsyncEntry(app.name, key, { linux: { store: 'secret-service' } }))
  } catch (cause) {
    throw unavailable(firstLine(cause))
  }
}

/**
 * The peer goes by the process's variables, whatever the run was given. A test must not reach the developer's own
 * secrets, so a run with another home gets none, unless it was given the process's session bus.
 */
function isOwnSession(env: Place['env']): boolean {
  const isSame = (name: string): boolean => env[name] === process.env[name]
  const bus = 'DBUS_SESSION_BUS_ADDRESS'
  return env[bus] ? isSame(bus) : isSame('HOME')
}

async function loadKeyring(): Promise<Keyring> {
  // No bundler can take in native code, and a name that is no literal keeps them from trying.
  const name = ['@napi-rs', 'keyring'].join('/')
  try {
    return await import(name)
  } catch (cause) {
    const isMissing = /MODULE_NOT_FOUND$/.test((cause as NodeJS.ErrnoException).code ?? '')
    throw unavailable(isMissing ? msg('the package {name} is not installed', { name }) : firstLine(cause))
  }
}

function firstLine(error: unknown): string {
  return printable(String((error as Error)?.message ?? error).split('\n')[0] ?? '')
}

function unavailable(reason: Message | string): GliError {
  return new GliError(msg("cannot use the system's keychain: {reason}", { reason }), 'NO_KEYCHAIN', 1)
}
