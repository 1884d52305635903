import type { WrapMode } from '@gli-ts/help'
import type { Feature, Load } from '../run/feature.js'
import type { SynopsisFormat } from '../types/app.js'

export function help(load: Load<typeof import('./entry.js')>): Feature {
  return {
    appCalls: {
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
    help: async (run, route) => (await load()).showHelp(run, route),
  }
}
