import type { Handler, Node } from '../definition/definition.js'
import { callable } from '../dsl/command-builder.js'
import { Mistake } from '../dsl/declare.js'
import { addSwitch, optionInScope, settleWith } from '../output/added-switches.js'
import { commandOf } from '../output/json-switch.js'
import type { Feature, Load } from '../run/feature.js'
import { withMembers } from './members.js'

export function prompt(load: Load<typeof import('./entry.js')>): Feature {
  return {
    calls: {
      confirm(question: string | Handler): unknown {
        return this.declare('confirm', undefined, () => {
          if (this.definition.confirm) throw new Mistake('there is a confirmation here already')
          if (question === '') throw new Mistake('it needs a question')
          this.definition.confirm = typeof question === 'string' ? question : callable(question)
        })
      },
    },

    // Both switches are built in, so only the command line can set them.
    settle: (builder) =>
      settleWith(builder, (commands) => {
        const confirms = commands.some(({ confirm }) => confirm)
        if (confirms) {
          builder.declare('confirm', undefined, () => {
            if (!builder.definition.runnable)
              throw new Mistake('there is no action here, and subcommands do not inherit a confirmation')
          })
          const names = optionInScope(builder, 'y') ? ['yes'] : ['y', 'yes']
          addSwitch(builder, { names, desc: 'Go ahead without asking', builtin: true, config: false })
        }
        if (!(confirms || commands.some(hasPrompt))) return
        const input = optionInScope(builder, 'input')
        if (!input?.negatable)
          addSwitch(builder, { names: ['no-input'], desc: 'Fail rather than ask', builtin: true })
      }),

    mend: (run, route, problem, again) =>
      (
        problem.kind === 'missing-option'
          ? problem.options.every(isAsked)
          : problem.kind === 'missing-argument' && isAsked(problem.argument)
      )
        ? load().then(({ askForMissing }) => askForMissing(run, route, problem, again))
        : undefined,

    admit: (run, invocation, route) =>
      withMembers(invocation).some((member) => commandOf(member)?.confirm)
        ? load().then(({ confirm }) => confirm(run, invocation, route))
        : undefined,
  }
}

function isAsked({ prompt }: { readonly prompt?: unknown }): unknown {
  return prompt
}

function hasPrompt({ options, args }: Node): boolean | undefined {
  return options?.some(isAsked) || args?.some(isAsked)
}
