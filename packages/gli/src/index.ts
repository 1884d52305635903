export type { Source } from '@gli-ts/tree'
export {
  BadCommandLine,
  BadConfig,
  CustomExit,
  DefinitionError,
  exitNow,
  GliError,
  helpNow,
  PreconditionFailed,
  UnknownCommand,
  UnknownCommandArgument,
  UnknownGlobalArgument,
} from './errors.js'
export { gli } from './gli.js'
export type { App, Runnable } from './types/app.js'
export type { ConfigSpec } from './types/config.js'
export type { CompletionContext, Context, ErrorContext, Parent, RunContext } from './types/context.js'
export type {
  ArgumentDescription,
  CommandDescription,
  Finding,
  OptionDescription,
  ProgramDescription,
} from './types/description.js'
export type { Theme } from './types/help.js'
export type { Input, IO, Output } from './types/io.js'
export type { Scope } from './types/scope.js'
export type { Command, CommandOf, ContextOf, RunContextOf } from './types/state.js'
