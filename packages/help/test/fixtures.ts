import type { HelpPage, HelpSection } from '@gli-ts/help'

export const remote: HelpPage = {
  name: 'remote',
  summary: 'manage remote repos',
  sections: [
    { title: 'SYNOPSIS', usage: ['git remote', 'git remote add [-t BRANCH] name url'] },
    { title: 'DESCRIPTION', text: 'Lists the remotes\nof a repository.\n\nAdds them too.' },
    {
      title: 'COMMAND OPTIONS',
      entries: [
        { term: '-p, --port=PORT', desc: 'Port to listen on (default: 6666)' },
        { term: '-v, --[no-]verbose', desc: 'Say more' },
        { term: '-q' },
      ],
    },
    { title: 'EXAMPLES', examples: [{ line: 'git remote', desc: 'List them' }, { line: 'git remote -v' }] },
  ],
}

export const pageOf = (...sections: HelpSection[]): HelpPage => ({ name: 'app', sections })

/** A page with the same text in every place that takes text. */
export const pageFullOf = (text: string): HelpPage => ({
  name: `app${text}`,
  summary: text,
  details: text,
  sections: [
    { title: 'SYNOPSIS', usage: [text, text] },
    { title: `ABOUT ${text}`, text },
    { title: 'OPTIONS', entries: [{ term: text, desc: text }, { term: text }] },
    { title: 'EXAMPLES', examples: [{ line: text, desc: text }, { line: text }] },
  ],
})

export const text = (...lines: string[]) => `${lines.join('\n')}\n`
export const red = (inner: string) => `\x1b[31m${inner}\x1b[39m`
export const link = (url: string, label: string) => `\x1b]8;;${url}\x1b\\${label}\x1b]8;;\x1b\\`

export const propertyRuns = {
  numRuns: Number(process.env.PROPERTY_RUNS ?? 100),
  seed: Number(process.env.PROPERTY_SEED ?? 1),
}
