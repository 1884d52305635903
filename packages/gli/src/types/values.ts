// How a declaration's spec decides the type of its value.
import type { BuiltinTypes, Choice, StandardSchema } from '@gli-ts/tree'
import type { Hint } from './hints.js'

/** An object type without keys, the start of every accumulation. Spelt this way, it vanishes from intersections. */
export type Empty = NonNullable<unknown>

/** Merges an intersection into one object type, which is what an editor then shows. */
export type Flat<T> = { [Key in keyof T]: T[Key] } & {}

/** `Omit`, but only where needed: each layer of it counts toward the compiler's depth limit. */
export type Without<T, Key extends string> = Key extends keyof T ? Omit<T, Key> : T

/** What a callback may give: a value or nothing, now or later. */
// biome-ignore lint/suspicious/noConfusingVoidType: a function with no `return` gives void
export type Answer<Value> = Value | undefined | void | Promise<Value | undefined | void>

/** `dry-run` gives `dryRun`. */
export type Camel<Name extends string> = Name extends `${infer Head}-${infer Letter}${infer Tail}`
  ? `${Head}${Uppercase<Letter>}${Camel<Tail>}`
  : Name

type DashCapitals<Text extends string, Done extends string> = Text extends `${infer Letter}${infer Rest}`
  ? DashCapitals<Rest, `${Done}${Letter extends Lowercase<Letter> ? Letter : `-${Lowercase<Letter>}`}`>
  : Done

/** The ways in which code can name the options under these keys: `dryRun` or `dry-run`. */
export type NamesOf<Keys> = Keys extends `${infer First}${infer Rest}`
  ? Keys | DashCapitals<Rest, First>
  : Keys & string

/** Turns text into a value, or throws to refuse it. */
export type Conversion = StandardSchema | ((text: string) => unknown)

/** What `type` can be, given the types registered with `accept`. */
export type Usable<Accepted> = keyof BuiltinTypes | (keyof Accepted & string) | Conversion

/** What a conversion gives. A schema is tried first, since some are also functions. */
export type Converted<Type> =
  Type extends StandardSchema<infer Value>
    ? Value
    : Type extends (text: string) => infer Value
      ? Awaited<Value>
      : never

type TypeValue<Type, Accepted> = Type extends keyof BuiltinTypes
  ? BuiltinTypes[Type]
  : Type extends string
    ? Accepted[Type & keyof Accepted]
    : Converted<Type>

type Narrowable =
  'string' | 'integer' | 'number' | 'bigint' | StringConstructor | NumberConstructor | BigIntConstructor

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

/**
 * One value as an author writes it down: a list may be readonly, and a `url` or `date` may be its text.
 *
 * The compiler checks a spec once before it has looked at a function with an unannotated parameter. `Keys` then
 * holds `type` while `Type` is still unknown, and any value must pass until the second look.
 */
export type Written<Type, Choices extends Choice, Accepted, Keys> = [Type] extends [never]
  ? 'type' extends Keys
    ? unknown
    :
        | Item<Type, Choices, Accepted>
        | ('mustMatch' extends Keys ? never : Hint<'what is not text needs a type, multiple or switch()'>)
  : [Type] extends ['url' | 'date']
    ? Item<Type, Choices, Accepted> | string
    : ReadonlyList<Item<Type, Choices, Accepted>>

type ReadonlyList<Value> = Value extends unknown[] ? Readonly<Value> : Value

/** What one use of a flag gives: a value, or one for each name in its `tuple`. */
export type PerUse<Tuple, Value> = Tuple extends readonly string[]
  ? { -readonly [Place in keyof Tuple]: Value }
  : Value

/** The same as an author writes it down. */
export type WrittenPerUse<Tuple, Value> = Tuple extends readonly string[]
  ? { readonly [Place in keyof Tuple]: Value }
  : Value

/** What a default can be. `Single` is what only a flag with one value can have besides. */
export type DefaultFor<Value, Multiple, Single = never> = Multiple extends true
  ? readonly Value[]
  : Value | Single

/** Whether a flag collects its values in a list. Pairs go into one record. */
export type Repeats<Type, Multiple, Variadic> = Variadic extends true
  ? [Type] extends [never]
    ? true
    : Type extends 'pairs'
      ? false
      : true
  : Multiple

/** `true`, for a flag that gives it when it stands alone. */
export type Alone<Implicit> = true extends Implicit ? true : never

/** `false`, for a flag with a `--no-` form. One that holds several values is emptied instead. */
export type Negated<Type, Negatable> = true extends Negatable
  ? [Extract<Type, 'list' | 'map' | 'pairs'>] extends [never]
    ? false
    : never
  : never

/** A flag's value. It can be `undefined` unless the flag is required, collects values or has a default. */
export type FlagValue<Value, Type, Multiple, Negatable, Required, Default> = Multiple extends true
  ? Value[]
  :
      | Value
      | Negated<Type, Negatable>
      | ([Required] extends [true]
          ? never
          : undefined extends Default
            ? 'pairs' extends Type
              ? never
              : undefined
            : never)

/** A switch's value once something has set it. */
export type SwitchValue<Count> = Count extends true ? number : boolean

/** `undefined`, for a switch that can stay unset. */
export type Unset<Optional> = true extends Optional ? undefined : never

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

/** Arguments whose number is not checked: any may be absent, and more may follow. */
export type LooseArgs<Args extends unknown[]> = Args extends []
  ? string[]
  : '0' extends keyof Args
    ? Args extends [unknown?, ...infer Rest]
      ? [Args[0]?, ...LooseArgs<Rest>]
      : Args extends [infer First, ...infer Rest]
        ? [First?, ...LooseArgs<Rest>]
        : never
    : Args[number][]
