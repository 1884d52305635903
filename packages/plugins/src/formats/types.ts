// The options that `formats` adds to an app's type.
import type { Format } from './names.js'

export type Names = string | readonly string[]

export type Renaming = Names | { readonly output?: Names | undefined; readonly fields?: Names | undefined }

type Camel<Name> = Name extends `${infer Head}-${infer Rest}`
  ? `${Head}${Capitalize<Camel<Rest>>}`
  : Name & string

type Keys<Given> = Camel<Given extends readonly (infer Name)[] ? Name : Given>

type OutputNames<Given> = Given extends Names
  ? Given
  : Given extends { output: infer Own extends Names }
    ? Own
    : 'o' | 'output'

type FieldsNames<Given> = Given extends { fields: infer Own extends Names } ? Own : 'fields'

export type Added<Given> = Record<Keys<OutputNames<Given>>, Format | undefined> &
  Record<Keys<FieldsNames<Given>>, string[]>
