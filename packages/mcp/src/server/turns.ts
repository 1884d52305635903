/** More processes at once would only wait for the same cores, and hold memory meanwhile. */
const MAX_READERS = 16

interface Waiter {
  readonly reads: boolean
  readonly start: () => void
}

/** Lets calls run in the order of their arrival: those that only read together, and any other alone. */
export class Turns {
  private readonly waiting: Waiter[] = []
  private running = 0
  private shared = false

  async take<T>(reads: boolean, work: () => Promise<T>): Promise<T> {
    await new Promise<void>((start) => {
      this.waiting.push({ reads, start })
      this.admit()
    })
    try {
      return await work()
    } finally {
      this.running--
      this.admit()
    }
  }

  private admit(): void {
    for (let next = this.waiting[0]; next; next = this.waiting[0]) {
      if (this.running > 0 && !(this.shared && next.reads && this.running < MAX_READERS)) return
      this.waiting.shift()
      this.running++
      this.shared = next.reads
      next.start()
    }
  }
}
