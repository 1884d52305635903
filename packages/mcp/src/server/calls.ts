import { randomUUID } from 'node:crypto'
import type { Launch } from '../call/launch.js'
import type { Progress, Request } from '../call/messages.js'
import { InputError, readInput } from '../tools/read-input.js'
import type { Suite } from '../tools/suite.js'
import type { CallableTool, Catalogue } from '../tools/tools.js'
import { CallProcess } from './call-process.js'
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
  readonly answer: { readonly ticket: string; readonly yes: boolean } | undefined
  readonly onProgress: ((progress: Progress) => void) | undefined
}

/** `ticket` leads back to the process that waits for the answer. It serves once. */
export interface Question {
  readonly question: string
  readonly ticket: string
}

/** The calls of one server. */
export class Calls {
  private readonly turns = new Turns()
  private readonly alive = new Set<CallProcess>()
  private readonly asking = new Map<string, { call: CallProcess; request: string; timer: NodeJS.Timeout }>()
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
        if (signal.aborted || this.closed) return failure('the call was cancelled')
        return this.attend(this.resume(exchange, request) ?? this.start(request), exchange, request)
      })
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      return failure(this.catalogue.secrets.inText(error.message).slice(0, 2000))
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
    const globals = [...(this.globals ?? [])].map(([{ names }, uses]) => ({
      depth: 0,
      name: names[0] as string,
      uses,
    }))
    const call = new CallProcess(
      this.launch,
      { ...request, given: [...globals, ...request.given] },
      this.catalogue.secrets,
    )
    this.alive.add(call)
    call.gone.then(() => this.alive.delete(call))
    return call
  }

  /** An answer counts only for the very call that asked. With any other, the call starts and asks afresh. */
  private resume({ answer }: Exchange, request: Request): CallProcess | undefined {
    const waiting = answer && this.asking.get(answer.ticket)
    if (waiting?.request !== JSON.stringify(request)) return undefined
    this.asking.delete(answer?.ticket as string)
    clearTimeout(waiting.timer)
    waiting.call.send(answer?.yes)
    return waiting.call
  }

  private async attend(call: CallProcess, exchange: Exchange, request: Request): Promise<Reply | Question> {
    const { secrets, refreshSecrets } = this.catalogue
    exchange.signal.addEventListener('abort', () => call.stop(this.patience))
    call.onProgress = exchange.onProgress
    let next = await call.next()
    let unasked = false
    for (; typeof next === 'string' && !exchange.canAsk; next = await call.next()) {
      unasked = true
      call.send(false)
    }
    call.onProgress = undefined
    await refreshSecrets()
    if (typeof next === 'string') return { question: secrets.inText(next), ticket: this.hold(call, request) }

    const reply = await replyTo(call, next, secrets, exchange.validate)
    if (unasked) {
      const { content } = failure(
        'this command needs a confirmation, and the client cannot ask for one (elicitation)',
      )
      reply.content.push(...content)
    }
    return reply
  }

  /** The process waits without its turn, so that other calls go on while a person thinks. */
  private hold(call: CallProcess, request: Request): string {
    const ticket = randomUUID()
    const timer = setTimeout(() => {
      this.asking.delete(ticket)
      call.stop(this.patience)
    }, ANSWER_MS).unref()
    this.asking.set(ticket, { call, request: JSON.stringify(request), timer })
    return ticket
  }
}
