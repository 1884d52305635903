// Runs before each test file. A test that reads the process's variables, or starts a process that inherits them,
// must give the same result in every shell and on every CI service.
const PREFERENCES =
  /^(CI|COLUMNS|EDITOR|VISUAL|(FORCE|NO)_COLOR|NO_UPDATE_NOTIFIER|LANGUAGE|(LC|XDG|GLI)_.+)$/

for (const name of Object.keys(process.env)) if (PREFERENCES.test(name)) delete process.env[name]
Object.assign(process.env, { LANG: 'C.UTF-8', TERM: 'xterm' })
