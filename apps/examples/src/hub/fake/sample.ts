// What the fake server holds when it starts.
import type { Check, Issue, Pull, Repo } from '../api.js'

export interface Stored {
  repo: Repo
  issues: Issue[]
  pulls: Pull[]
  /** By the number of their pull request. */
  checks: Record<number, Check[]>
}

export function emptyRepo(name: string, description: string, isPrivate: boolean): Stored {
  const repo = { name, description, isPrivate, defaultBranch: 'main', branches: ['main'] }
  return { repo, issues: [], pulls: [], checks: {} }
}

function issue(number: number, login: string, title: string, labels: string[] = []): Issue {
  return { number, title, body: '', labels, state: 'open', author: { login }, comments: [] }
}

export function sample(): Stored[] {
  const rocket = emptyRepo('acme/rocket', 'Flight software for a small rocket', false)
  rocket.repo.branches.push('fix-fins', 'metric-units', 'new-parser')
  rocket.issues = [
    {
      ...issue(1, 'test-team', 'The countdown skips from 3 to 1', ['bug', 'urgent']),
      body: 'It does so on every second launch.',
    },
    issue(2, 'docs-team', 'Explain how to land, which the manual leaves to the reader', ['docs']),
    { ...issue(3, 'test-team', 'The parachute opens on the launch pad', ['bug']), state: 'closed' },
  ]
  rocket.pulls = [
    { ...issue(4, 'build-bot', 'Update the compiler'), head: 'compiler', base: 'main', state: 'merged' },
    {
      ...issue(5, 'flight-team', 'Use metres everywhere, even in the landing code', ['bug']),
      head: 'metric-units',
      base: 'main',
    },
    { ...issue(6, 'build-bot', 'Replace the telemetry parser'), head: 'new-parser', base: 'main' },
  ]
  rocket.checks = {
    5: [{ id: '0b6f3c1e-52d4-4a7b-9c08-e1f2a3b4c5d6', name: 'Unit tests', state: 'passed', seconds: 41 }],
    6: [
      { id: '7d1a9e40-c3b2-4f65-8a17-20c9d8e7f6a5', name: 'Unit tests', state: 'passed', seconds: 38 },
      {
        id: 'e45c8b72-19f0-4d3a-b6e4-5a0b1c2d3e4f',
        name: 'Simulated flight to orbit and back',
        state: 'failed',
        seconds: 612,
      },
    ],
  }
  return [rocket, emptyRepo('acme/manual', 'How to fly it', true)]
}
