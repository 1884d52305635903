import type { Choice } from '@gli-ts/tree'
import type { ArgHints, ArgNameHints, FlagHints, NoText, OptionNameHints, SwitchHints } from './hints.js'
import type { Kind, Pending, PendingDefaultFits, Scope } from './scope.js'
import type { ArgNameSpec, ArgSpec, Completing, FlagSpec, Inferring, SwitchSpec } from './specs.js'
import type { GlobalOf, Self } from './state.js'
import type {
  Alone,
  ArgValues,
  Camel,
  DefaultFor,
  FlagValue,
  Item,
  Negated,
  PerUse,
  Repeats,
  SwitchValue,
  Unset,
  Usable,
  Written,
  WrittenPerUse,
} from './values.js'

/** The calls that declare options and arguments. */
export type ValueCalls<K extends Kind, Options, S extends Scope, Next extends Pending> = {
  /** Sets the default of the next flag or switch. */
  defaultValue<const Value>(value: Value): Self<K, Options, S, Pending<Next[0], Next[1], Value>>

  /** Names the next flag's value, or the next command's arguments, which then stay unchecked strings. */
  argName(text: string, spec?: ArgNameSpec): Self<K, Options, S, Pending<Next[0], string[], Next[2]>>

  /** Declares an option that takes a value. Each name, camel-cased, becomes a key of the options. */
  flag<
    const Name extends string,
    Type extends Usable<S['types']> = never,
    const Choices extends Choice = never,
    Multiple extends boolean = false,
    Required extends boolean = false,
    Keys extends PropertyKey = never,
    const Default extends
      | DefaultFor<
          WrittenPerUse<Tuple, Written<Type, Choices, S['types'], Keys>> | Alone<Implicit>,
          Repeats<Type, Multiple, Variadic>,
          Negated<Type, Negatable>
        >
      | undefined = undefined,
    const Implicit extends Written<Type, Choices, S['types'], Keys> | true | undefined = undefined,
    Negatable extends boolean = false,
    Variadic extends boolean = false,
    const Tuple extends readonly string[] | undefined = undefined,
  >(
    names: (Name | readonly Name[]) &
      NoInfer<
        OptionNameHints[Name] &
          NoText<Keys> &
          PendingDefaultFits<
            Next[2],
            DefaultFor<
              WrittenPerUse<Tuple, Written<Type, Choices, S['types'], Keys>> | Alone<Implicit>,
              Repeats<Type, Multiple, Variadic>,
              Negated<Type, Negatable>
            >
          >
      >,
    spec?: FlagSpec<Type, Choices, Default, Implicit, Tuple> &
      Completing<Keys, GlobalOf<K, Options, S>> &
      Inferring<
        Keys,
        FlagHints,
        { default: Default } & {
          multiple?: Multiple
          required?: Required
          negatable?: Negatable
          variadic?: Variadic
        }
      >,
  ): Self<
    K,
    Options &
      Record<
        Camel<Name>,
        FlagValue<
          PerUse<Tuple, Item<Type, Choices, S['types']>> | Alone<Implicit>,
          Type,
          Repeats<Type, Multiple, Variadic>,
          Negatable,
          Required,
          undefined extends Default ? Next[2] : Default
        >
      >,
    S,
    Pending<Next[0], [], undefined>
  >

  /** Declares an option that is on or off. Each name, camel-cased, becomes a key of the options. */
  switch<
    const Name extends string,
    Count extends boolean = false,
    Optional extends boolean = false,
    Keys extends PropertyKey = never,
  >(
    names: (Name | readonly Name[]) &
      NoInfer<OptionNameHints[Name] & NoText<Keys> & PendingDefaultFits<Next[2], SwitchValue<Count>>>,
    spec?: SwitchSpec<Count, Optional> & Inferring<Keys, SwitchHints>,
  ): Self<
    K,
    Options & Record<Camel<Name>, SwitchValue<Count> | Unset<Optional>>,
    S,
    Pending<Next[0], [], undefined>
  >

  /** Declares a positional argument of the next command or action. */
  arg<
    Type extends Usable<S['types']> = never,
    const Choices extends Choice = never,
    Multiple extends boolean = false,
    Optional extends boolean = false,
    Keys extends PropertyKey = never,
    const Default extends
      | DefaultFor<Written<Type, Choices, S['types'], Keys>, Multiple>
      | undefined = undefined,
    Name extends string = string,
  >(
    name: Name & NoInfer<ArgNameHints[Name] & NoText<Keys>>,
    spec?: ArgSpec<Type, Choices, Default> &
      Completing<Keys, GlobalOf<K, Options, S>> &
      Inferring<Keys, ArgHints, { default: Default } & { multiple?: Multiple; optional?: Optional }>,
  ): Self<
    K,
    Options,
    S,
    Pending<
      [...Next[0], ...ArgValues<Item<Type, Choices, S['types']>, Multiple, Optional, Default>],
      Next[1],
      Next[2]
    >
  >
}
