// The steps of `renderTable`, without `string-width`. The facade's build copies them in; `publishConfig` keeps them from users.
export { Aligner } from './aligner.js'
export { isPlainObject, isRecord, jsonData, simplified } from './data.js'
export { type Columns, type Grid, GridReader, tabSeparated } from './grid.js'
export { type Measure, Ruler } from './ruler.js'
export { styledText } from './text.js'
