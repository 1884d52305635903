// All that only text beyond ASCII needs. It is a file of its own in the build, so that other pages never load it.
export { wideWidth } from './wide/widths.js'
export { breakWideWord } from './wide/word-breaks.js'
