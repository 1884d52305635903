import { randomUUID } from 'node:crypto'
import type { Launch } from '../call/launch.js'
import type { Progress, Request, Use } from '../call/messages.js'
import { Cleaner } from '../tools/cleaner.js'
import { InputError, readInput } from '../tools/read-input.js'
import type { Suite } from '../tools/suite.js'
import type { CallableTool, Catalogue } from '../tools/tools.js'
import { CallProcess } from './call-process.js'
import { type Form, formFor } from './forms.js'
import { failure, type Reply, replyTo, type Validate } from './reply.js'
import { Turns } from './turns.js'

/** A client need not say that its user has walked away. */
const ANSWER_MS = 10 * 60_000

/** One request of the client. A call that asks a question takes several. */
export interface Exchange {
  readonly tool: CallableTool
  readonly input: Record<string, unknown>
  readonly validate: Validate | undefined
  readonly signal: AbortSignal
  readonly canAsk: boolean
  /** Whether a form can have a field for several choices. */
  readonly hasLists: boolean
  /** The ticket of the question that this request answers. */
  readonly ticket: string | undefined
  /** What the user entered in the form with this key, if they accepted it. */
  readonly contentOf: (key: string) => Record<string, unknown> | undefined
  readonly onProgress: ((progress: Progress) => void) | undefined
}

/** `ticket` leads back to the process that waits for the answer. It serves once. */
export interface Question {
  readonly form: Form
  readonly ticket: string
}

/** A call that waits for an answer. */
interface Waiting {
  readonly call: CallProcess
  readonly request: string
  readonly form: Form
  readonly timer: NodeJS.Timeout
}

/** The calls of one server. */
export class Calls {
  private readonly turns = new Turns()
  private readonly alive = new Set<CallProcess>()
  private readonly asking = new Map<string, Waiting>()
  private closed = false

  constructor(
    private readonly globals: Suite['globals'],
    private readonly catalogue: Catalogue,
    private readonly launch: Launch,
    private readonly patience: number,
  ) {}

  async run(exchange: Exchange): Promise<Reply | Question> {
    const { tool, input, signal } = exchange
    try {
      const request = readInput(tool, input)
      return await this.turns.take(tool.level.command.effect === 'read', async () => {
        await this.catalogue.refreshSecrets()
        if (signal.aborted || this.closed) return failure('the call was cancelled', this.catalogue.masker)
        return this.attend(this.resume(exchange, request) ?? this.start(request), exchange, request)
      })
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      return failure(error.message, this.catalogue.masker)
    }
  }

  async close(): Promise<void> {
    this.closed = true
    await Promise.all([...this.alive].map((call) => call.stop(this.patience)))
  }

  kill(): void {
    for (const call of this.alive) call.kill()
  }

  private start(request: Request): CallProcess {
    const globals = [...(this.globals ?? [])].map(([{ names, split }, uses]) => ({
      depth: 0,
      name: names[0] as string,
      // These come from a command line, and a call takes only items.
      uses: uses.flatMap<Use>((use) =>
        split && typeof use === 'string' ? (use ? use.split(split) : []) : use,
      ),
    }))
    const call = new CallProcess(
      this.launch,
      { ...request, given: [...globals, ...request.given] },
      this.catalogue.masker,
    )
    this.alive.add(call)
    call.gone.then(() => this.alive.delete(call))
    return call
  }

  /** An answer counts only for the very call that asked. With any other, the call starts and asks afresh. */
  private resume({ ticket = '', contentOf }: Exchange, request: Request): CallProcess | undefined {
    const waiting = this.asking.get(ticket)
    if (waiting?.request !== JSON.stringify(request)) return undefined
    const { call, form, timer } = waiting
    this.asking.delete(ticket)
    clearTimeout(timer)
    call.send(form.read(contentOf(form.key)))
    return call
  }

  private async attend(call: CallProcess, exchange: Exchange, request: Request): Promise<Reply | Question> {
    const { masker, refreshSecrets } = this.catalogue
    exchange.signal.addEventListener('abort', () => call.stop(this.patience))
    call.onProgress = exchange.onProgress
    let next = await call.next()
    let unconfirmed = false
    for (; 'question' in next && !exchange.canAsk; next = await call.next()) {
      unconfirmed ||= next.kind === 'confirm'
      call.send({ kind: 'unasked' })
    }
    call.onProgress = undefined
    await refreshSecrets()
    if ('question' in next)
      return this.hold(call, request, formFor(next, new Cleaner(masker), exchange.hasLists))

    const reply = await replyTo(call, next, masker, exchange.validate)
    const text = 'error: this command needs a confirmation, and the client cannot ask for one (elicitation)'
    if (unconfirmed) reply.content.push({ type: 'text', text })
    return reply
  }

  /** The process waits without its turn, so that other calls go on while a person thinks. */
  private hold(call: CallProcess, request: Request, form: Form): Question {
    const ticket = randomUUID()
    const timer = setTimeout(() => {
      this.asking.delete(ticket)
      call.stop(this.patience)
    }, ANSWER_MS).unref()
    this.asking.set(ticket, { call, request: JSON.stringify(request), form, timer })
    return { form, ticket }
  }
}
