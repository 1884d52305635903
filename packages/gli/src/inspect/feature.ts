import type { Feature, Load } from '../run/feature.js'

export function inspect(
  load: Load<typeof import('./entry.js')>,
): Feature<'describe' | 'check' | 'helpPages'> {
  return {
    appCalls: {
      async describe(): Promise<unknown> {
        return (await load()).describe(await this.idleRun().complete())
      },
      async check(): Promise<unknown> {
        return (await load()).check(this.idleRun())
      },
      async helpPages(): Promise<unknown> {
        return (await import('../help/pages.js')).helpPages(this.idleRun())
      },
    },
  }
}
