import type { Source } from '@gli-ts/tree'

/** The origin of a value that a `layer` gave. It is no member of `Source`, so that a `switch` over that stays exhaustive. */
export type LayerSource = { readonly kind: 'layer'; readonly name: string }

/** Every origin that a value can have in a run. */
export type AnySource = Source | LayerSource
