/** Asks the user from an action or hook. */
export type Ask = (this: void, question: string) => Promise<string>
