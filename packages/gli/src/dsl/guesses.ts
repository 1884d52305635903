// What users of other frameworks write, and what it is called here. A declaration throws at once, so none of this can load later.

/** The way from a spec key that does not exist to the one that does, or `''`. */
export function keyAdvice(key: string, allowed: readonly string[]): string {
  const meant = lookUp(
    key,
    'desc:description describe help summary,mustMatch:choices enum values pattern,default:defaultValue,' +
      'required:demandOption demand mandatory,type:coerce parse parser argParser string number normalize,' +
      'multiple:array variadic repeatable,variadic:nargs,requires:implies dependsOn,conflicts:exclusive,implicit:preset optional,' +
      'env:envVar,hidden:hide hideHelp,argName:valueHint placeholder',
  )
  if (meant && allowed.includes(meant)) return `write '${meant}'`
  if (/^(alias|aliases|short|long|char)$/.test(key)) return "give several names as a list: ['n', 'name']"
  if (/^(action|handler|builder|run|options|args)$/.test(key)) return "that goes in the command's block"
  if (key === 'isDefault') return 'call defaultCommand()'
  if (key === 'global') return 'an option reaches all commands below its level'
  if (allowed.includes('count'))
    return /^(type|boolean|mustMatch|multiple|required)$/.test(meant ?? key)
      ? 'a switch is on or off, and a value needs flag()'
      : ''
  if ((meant ?? key) === 'required' && allowed.includes('optional'))
    return "an argument is required unless it is 'optional'"
  return /^(boolean|count)$/.test(key) ? 'use switch()' : ''
}

/** The same for the name of a type. */
export function typeAdvice(type: string): string {
  const meant = lookUp(
    type.toLowerCase(),
    'integer:int integer,number:float num number,boolean:bool boolean,string:str text string,path:file dir directory,map:object',
  )
  if (meant) return `write '${meant}'`
  if (type === 'count') return 'use switch() with { count: true }'
  if (/^(enum|choices?)$/.test(type)) return "list the choices in 'mustMatch'"
  return /^array$|\[\]$/.test(type) ? "write { multiple: true }, or 'list' for commas" : ''
}

function lookUp(guess: string, table: string): string | undefined {
  return table
    .split(',')
    .map((entry) => entry.split(/[: ]/))
    .find((words) => words.includes(guess, 1))?.[0]
}
