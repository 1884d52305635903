export { jsonData } from './data.js'
export type { Columns } from './grid.js'
export { renderTable, type TableOptions } from './render.js'
