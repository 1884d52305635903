import type { WrapMode } from '@gli-ts/help'
import { callable } from '../dsl/command-builder.js'
import { checkKeys, Mistake, type Spec } from '../dsl/declare.js'
import type { Feature, Load } from '../run/feature.js'
import type { HelpHook, SynopsisFormat, Theme } from '../types/help.js'
import type { AppHelpCalls, HelpCalls } from '../types/help-calls.js'

export function help(load: Load<typeof import('./entry.js')>): Feature<keyof AppHelpCalls, keyof HelpCalls> {
  return {
    calls: {
      helpSection(title: string, text: string): unknown {
        return this.declare('helpSection', title, () => {
          if (!title || typeof title !== 'string' || typeof text !== 'string')
            throw new Mistake('it takes a title and a text')
          this.definition.helpSections = [...(this.definition.helpSections ?? []), { title, text }]
        })
      },
    },
    appCalls: {
      onHelp(hook: HelpHook): unknown {
        return this.declare('onHelp', undefined, () =>
          this.set({ onHelp: [...(this.app.onHelp ?? []), callable(hook)] }),
        )
      },
      helpStyle(helpStyle: 'gli' | 'modern'): unknown {
        return this.choose('helpStyle', helpStyle, ['gli', 'modern']).set({ helpStyle })
      },
      theme(theme: Theme): unknown {
        return this.declare('theme', undefined, () => {
          checkKeys(theme as Spec, ['title', 'term', 'note', 'error', 'warning'])
          for (const name of Object.values(theme).flat())
            if (name && name !== 'none' && !process.getBuiltinModule('node:util').inspect.colors[name])
              throw new Mistake(`no style '${name}'; try bold, dim or green`)
          this.set({ theme: { ...this.app.theme, ...theme } })
        })
      },
      sortHelp(sortHelp: 'alpha' | 'manually'): unknown {
        return this.choose('sortHelp', sortHelp, ['alpha', 'manually']).set({ sortHelp })
      },
      wrapHelpText(wrap: WrapMode): unknown {
        const modes = ['to_terminal', 'verbatim', 'one_line', 'tty_only']
        return this.choose('wrapHelpText', wrap, modes).set({ wrap })
      },
      synopsisFormat(synopsis: SynopsisFormat): unknown {
        return this.choose('synopsisFormat', synopsis, ['full', 'compact', 'terminal']).set({ synopsis })
      },
      hideCommandsWithoutDesc(hideUndescribed: boolean = true): unknown {
        return this.set({ hideUndescribed })
      },
      showInheritedOptions(showInherited: boolean = true): unknown {
        return this.set({ showInherited })
      },
    },
    // `help db` lists `db:migrate` even without a command `db`, by way of a topic with blank text.
    missing: ({ app }, word, { request }) =>
      request === 'help' &&
      !app.commandMissing &&
      !app.externalCommands &&
      app.commands.some(({ names, hidden }) => !hidden && names.some((name) => name.startsWith(`${word}:`)))
        ? Promise.resolve({ names: [word], longDesc: ' ' })
        : undefined,
    help: async (run, route) =>
      (await (run.app.helpStyle === 'modern' ? import('./modern/entry.js') : load())).showHelp(run, route),
  }
}
