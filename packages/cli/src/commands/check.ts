import { DefinitionError, exitNow, type Finding } from 'gli-ts'
import { inspect } from '../entry/inspect.js'
import { counted, reportLine } from '../report.js'
import type { GliCommand } from '../root.js'
import { Unreadable } from '../unreadable.js'

/** Choosing the app's data file for each project is often the very purpose of a global path, so this never fails a check. */
const ADVICE = 'project-global-path'

export default function check(command: GliCommand): void {
  command
    .switch('strict', { desc: 'Fail on remarks too', negatable: false })
    .arg('entry', { desc: 'Module that exports the app', type: 'path' })
    .example('gli check --strict dist/app.js')
    .action(async (context) => {
      const { options, args, stdout } = context
      const findings = await inspect(args[0], ['check'], context).then(({ check }) => check, asFindings)
      for (const finding of findings)
        stdout.write(reportLine(finding.severity, { ...finding, code: finding.rule ?? finding.code }))

      const errors = findings.filter(({ severity }) => severity === 'error').length
      const summary = `${counted(errors, 'error')}, ${counted(findings.length - errors, 'remark')}`
      if (options.strict ? findings.some(({ rule }) => rule !== ADVICE) : errors > 0)
        exitNow(`the check failed: ${summary}`)
      stdout.write(`${summary}\n`)
    })
}

/** A mistake outside any block is thrown on import, before there is an app to ask. */
function asFindings(error: unknown): Finding[] {
  if (!(error instanceof Unreadable && error.cause instanceof DefinitionError)) throw error
  return [{ severity: 'error', code: 'definition', command: [], message: error.cause.message }]
}
