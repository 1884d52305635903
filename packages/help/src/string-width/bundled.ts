import stringWidth from 'string-width'

/** Stands in for `lazy.ts` in the build for bundlers, which cannot see through `createRequire`. */
export function loadStringWidth(): typeof stringWidth {
  return stringWidth
}
