// These are set before a suite runs, so that no suite pays for a second module. No suite has a top-level `await`, which
// would keep it from being CommonJS.

/** How many commands the suite has. They are named `cmd0`, `cmd1` and so on. */
declare var commandCount: number

/** An action reports its work here. */
declare var report: (command: string, name: unknown, count: unknown, force: unknown, file: unknown) => void
