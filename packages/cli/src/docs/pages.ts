import type { Runnable } from 'gli-ts'

/** The app's help page, and then those of its commands. */
export type Pages = Awaited<ReturnType<Runnable['helpPages']>>
