/** Each release, and its commit. All that is checked comes from that commit, so no later change can edit it. */
export const RELEASES = [
  // One line a release.
  { version: '1.0.0', commit: 'c9d9c428e3fb1bd004d2b29be44bed30f45535fb' },
  { version: '1.1.0', commit: '47821aec847dbd9be7a009e728ef28d925d964ff' },
]

/** Whether a release has what came with `version`. */
export const isFrom = (release, version) =>
  release.version.localeCompare(version, 'en', { numeric: true }) >= 0
