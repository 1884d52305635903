const LARGEST = 500
const LONGEST_WAIT_MS = 100

/** Hands on the items of a stream some at a time, since a table can only align the rows that it has seen. */
export class Batches {
  private readonly items: unknown[] = []
  private timer: NodeJS.Timeout | undefined
  private shown: Promise<unknown> = Promise.resolve()

  constructor(private readonly show: (items: unknown[]) => Promise<unknown>) {}

  /** `each` calls its function with every item. What has come is shown even if it then fails. */
  async gather(each: (take: (item: unknown) => unknown) => unknown): Promise<void> {
    try {
      await each((item) => this.take(item))
    } finally {
      await this.flush()
    }
  }

  private take(item: unknown): Promise<unknown> {
    // The failure of a timed batch is thrown with the next item.
    this.timer ??= setTimeout(() => this.flush().catch(() => {}), LONGEST_WAIT_MS)
    return this.items.push(item) < LARGEST ? this.shown : this.flush()
  }

  private flush(): Promise<unknown> {
    clearTimeout(this.timer)
    this.timer = undefined
    const items = this.items.splice(0)
    this.shown = this.shown.then(() => this.show(items))
    return this.shown
  }
}
