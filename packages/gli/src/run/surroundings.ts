import type { IO, Surroundings } from '../types/io.js'

/** Fills in what `io` lacks from the process. The streams are getters, since Node builds each on first use. */
class LazySurroundings implements Surroundings {
  constructor(private readonly io: IO) {}

  get stdin(): Surroundings['stdin'] {
    return this.io.stdin ?? process.stdin
  }

  get stdout(): Surroundings['stdout'] {
    return this.io.stdout ?? process.stdout
  }

  get stderr(): Surroundings['stderr'] {
    return this.io.stderr ?? process.stderr
  }

  get env(): Surroundings['env'] {
    return this.io.env ?? process.env
  }

  get cwd(): string {
    return this.io.cwd ?? process.cwd()
  }
}

export function surroundingsOf(io: IO): Surroundings {
  return new LazySurroundings(io)
}
