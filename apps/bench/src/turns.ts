/** Reads each job `rounds` times, in turn, so that a change in the machine's load falls on all alike. */
export function inTurns<Job, Reading>(
  jobs: readonly Job[],
  rounds: number,
  read: (job: Job, round: number) => Reading | undefined,
): Reading[][] {
  const readings = jobs.map((): Reading[] => [])
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < jobs.length; turn++) {
      const index = (round + turn) % jobs.length
      const reading = read(jobs[index] as Job, round)
      if (reading !== undefined) readings[index]?.push(reading)
    }
  }
  return readings
}

/** Load only ever adds to a reading. On a shared machine it falls on about half of them, so a median jumps about. */
export function lowerQuartile(readings: readonly number[]): number {
  return readings.toSorted((a, b) => a - b)[readings.length >> 2] ?? Number.NaN
}
