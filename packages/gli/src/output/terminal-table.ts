// A table for a person. Only a run on a terminal loads this.
import { Aligner, type Grid, Ruler } from '@gli-ts/table/layout'
import { widthOf } from '../text/terminal.js'
import { paint } from '../text/theme.js'
import type { Job } from './job.js'
import { prepareRuler } from './measure.js'

export { Batches } from './batches.js'

/** Gives a function that lays out the next rows of one table. */
export function aligning({ run, output: { stream } }: Job): (grid: Grid) => Promise<string> {
  const ruler = new Ruler()
  const aligner = new Aligner(ruler, widthOf(stream, run.surroundings.env), (text) =>
    paint(run, stream, 'title', text),
  )
  return async (grid) => {
    await prepareRuler(ruler, [
      ...grid.keys,
      ...grid.rows.flatMap((row) => (typeof row === 'string' ? [] : row)),
    ])
    return aligner.render(grid)
  }
}
