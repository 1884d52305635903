/** `token` for a global flag, and `deploy.token` for one of a command. Secrets are stored under it, so it cannot change. */
export function keyOf(commandPath: readonly string[], name: string): string {
  return [...commandPath, name].join('.')
}
