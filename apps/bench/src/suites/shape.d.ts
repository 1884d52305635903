// The probe sets these before it imports a suite, so that no suite pays for a second module.

/** How many commands the suite has. They are named `cmd0`, `cmd1` and so on. */
declare var commandCount: number

/** An action reports its work here. */
declare var report: (command: string, name: unknown, count: unknown, force: unknown, file: unknown) => void
