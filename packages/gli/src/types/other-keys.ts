// The spec keys of other frameworks, under the advice for them. The compiler's hints and the DSL's errors both come from here.
// An error in the app's own calls is thrown before anything more can load, so every run carries this table: keep it short.

const DESCRIBED = { 'write desc': 'description describe summary help' } as const

const LISTED = {
  ...DESCRIBED,
  'write hidden': 'hide hideHelp',
  'give all names as a list': 'alias aliases short long char',
} as const

const OPTION = {
  ...LISTED,
  'write default': 'defaultValue',
  'write requires': 'implies dependsOn',
  'write conflicts': 'exclusive',
  'write env': 'envVar',
  'an option reaches all commands below it': 'global',
} as const

const VALUE = {
  'write mustMatch': 'choices enum options values pattern',
  'write multiple: true': 'array repeatable',
  'give the function as type': 'coerce parse parser argParser',
  'write type': 'string number normalize',
  'use switch()': 'boolean count',
} as const

export const OTHER_KEYS = {
  flag: {
    ...OPTION,
    ...VALUE,
    'write required: true': 'demandOption demand mandatory',
    'write implicit for an optional value': 'optional preset',
    'leave it out': 'requiresArg',
    'write variadic or tuple': 'nargs',
    'write split': 'delimiter separator',
    'write argName': 'placeholder valueHint',
  },
  switch: {
    ...OPTION,
    'a switch is a boolean already; a value needs flag()': 'type boolean choices mustMatch argName',
    'write count: true': 'multiple array',
    'see oneOf()': 'required demandOption',
  },
  arg: {
    ...DESCRIBED,
    ...VALUE,
    'write default': 'defaultValue',
    'write multiple': 'variadic',
    "it is required unless it is 'optional': write optional: true": 'required demandOption',
  },
  command: {
    ...LISTED,
    "it goes in the command's block, as in c.action(...)": 'action handler run builder options flags args',
    'call defaultCommand()': 'isDefault default',
  },
} as const
