// How a declaration's spec decides the type of its value.
import type { BuiltinTypes, Choice, StandardSchema } from '@gli-ts/tree'

/** An object type without keys, the start of every accumulation. */
export type Empty = Record<never, never>

/** Merges an intersection into one object type, which is what an editor then shows. */
export type Flat<T> = { [Key in keyof T]: T[Key] } & {}

/** `dry-run` gives `dryRun`. */
export type Camel<Name extends string> = Name extends `${infer Head}-${infer Tail}`
  ? `${Head}${Capitalize<Camel<Tail>>}`
  : Name

type DashCapitals<Text extends string> = Text extends `${infer Letter}${infer Rest}`
  ? `${Letter extends Lowercase<Letter> ? Letter : `-${Lowercase<Letter>}`}${DashCapitals<Rest>}`
  : Text

/** The ways in which code can name the options under these keys: `dryRun` or `dry-run`. */
export type NamesOf<Keys> = Keys extends `${infer First}${infer Rest}`
  ? Keys | `${First}${DashCapitals<Rest>}`
  : Keys & string

/** Turns text into a value, or throws to refuse it. */
export type Conversion<Value = unknown> = StandardSchema<Value> | ((text: string) => Value | Promise<Value>)

/** What `type` can be, given the types registered with `accept`. */
export type TypeSpec<Accepted> = keyof BuiltinTypes | (keyof Accepted & string) | Conversion

/** What a conversion gives. A schema is tried first, since some are also functions. */
export type Converted<Type> =
  Type extends StandardSchema<infer Value>
    ? Value
    : Type extends (text: string) => infer Value
      ? Awaited<Value>
      : never

type TypeValue<Type, Accepted> = Type extends keyof BuiltinTypes
  ? BuiltinTypes[Type]
  : Type extends keyof Accepted
    ? Accepted[Type]
    : Converted<Type>

type Narrowable = 'string' | 'integer' | 'number' | 'bigint' | StringConstructor | NumberConstructor

/** One value: what the type gives, narrowed by a list of choices. */
export type Item<Type, Choices extends Choice, Accepted> = [Type] extends [never]
  ? [Choices] extends [never]
    ? string
    : Choices
  : [Choices] extends [never]
    ? TypeValue<Type, Accepted>
    : Type extends 'list'
      ? `${Choices}`[]
      : Type extends Narrowable
        ? [Choices] extends [TypeValue<Type, Accepted>]
          ? Choices
          : TypeValue<Type, Accepted>
        : TypeValue<Type, Accepted>

/** A value as an author writes it down: lists may be readonly, and a URL or date may be its text. */
export type Declared<Value> = Value extends URL | Date
  ? Value | string
  : Value extends (infer Element)[]
    ? readonly Element[]
    : Value

export type DefaultFor<Value, Multiple> = Multiple extends true ? readonly Declared<Value>[] : Declared<Value>

/** A flag's value. It can be `undefined` unless the flag is required, repeatable or has a default. */
export type FlagValue<Value, Multiple, Required, Default> = Multiple extends true
  ? Value[]
  : [Required] extends [true]
    ? Value
    : undefined extends Default
      ? Value | undefined
      : Value

/** What one `arg` adds to the tuple of arguments. */
export type ArgValues<Value, Multiple, Optional, Default> = Multiple extends true
  ? [Optional, Default] extends [false, undefined]
    ? [Value, ...Value[]]
    : Value[]
  : undefined extends Default
    ? [Optional] extends [false]
      ? [Value]
      : [Value?]
    : [Value]

/** An action's `args`. With loose checking any may be absent, and more may follow. */
export type ActionArgs<Args extends unknown[], Registry> = Registry extends { loose: true }
  ? Args extends []
    ? string[]
    : number extends Args['length']
      ? Args[number][]
      : [...Partial<Args>, ...string[]]
  : Args
