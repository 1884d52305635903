// The steps of `renderTable`, for rows that come a few at a time. Nothing here imports string-width, which is slow to load.
export { Aligner } from './aligner.js'
export { isPlainObject, isRecord, jsonData, simplified } from './data.js'
export { type Columns, type Grid, GridReader, tabSeparated } from './grid.js'
export { type Measure, Ruler } from './ruler.js'
export { styledText } from './text.js'
