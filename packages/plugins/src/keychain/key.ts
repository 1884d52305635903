/** `token` for a global flag, and `deploy.token` for one of a command. Secrets are stored under it, so it cannot change. */
export function keyOf(commandPath: readonly string[], name: string): string {
  return [...commandPath, name].join('.')
}

/** `token@work` under a profile. A profile may name another host, so it never falls back to the plain key. */
export function accountOf(key: string, profile: unknown): string {
  return profile ? `${key}@${profile}` : key
}
