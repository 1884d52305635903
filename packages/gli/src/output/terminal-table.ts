// A table for a person. Only a run on a terminal loads this.
import { Aligner, type Grid, Ruler } from '@gli-ts/table/layout'
import { widthOf } from '../text/terminal.js'
import { paint, usesColor } from '../text/theme.js'
import type { Job } from './job.js'
import { prepareRuler } from './measure.js'

export { Batches } from './batches.js'

/** Gives a function that lays out the next rows of one table. */
export function aligning({ run, output: { stream } }: Job): (grid: Grid) => Promise<string> {
  const ruler = new Ruler()
  // The modern style sets a header off even without a theme.
  const isBold = run.app.helpStyle === 'modern' && !run.app.theme?.title && usesColor(run, stream)
  const aligner = new Aligner(ruler, widthOf(stream, run.surroundings.env), (text) =>
    isBold ? `\x1b[1m${text}\x1b[22m` : paint(run, stream, 'title', text),
  )
  return async (grid) => {
    await prepareRuler(ruler, [
      ...grid.keys,
      ...grid.rows.flatMap((row) => (typeof row === 'string' ? [] : row)),
    ])
    return aligner.render(grid)
  }
}
