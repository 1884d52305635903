import type { Handler } from '../definition/definition.js'
import { callable } from '../dsl/command-builder.js'
import { Mistake } from '../dsl/declare.js'
import { commandsRunBy } from '../output/chained.js'
import type { Feature, Load } from '../run/feature.js'
import { canAsk } from './can-ask.js'

export function prompt(load: Load<typeof import('./entry.js')>): Feature<never, 'confirm'> {
  // A command that can ask has loaded this by the time that a line reaches it.
  let questions: typeof import('./entry.js') | undefined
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

    addImplied: (builder) =>
      builder.definition.chain || canAsk(builder.definition)
        ? commandsRunBy(builder).then(async (commands) => {
            if (!commands.some(canAsk)) return
            questions = await load()
            questions.addSwitches(builder, commands)
          })
        : undefined,
    fillMissing: (...given) => questions && import('./values.js').then((it) => it.askForMissing(...given)),
    beforeRun: (...given) => questions?.confirm(...given),
    end: ({ state }) => (state.get('leave question') as (() => undefined) | undefined)?.(),
    question: async (...given) => (await import('./values.js')).ask(...given),
  }
}
