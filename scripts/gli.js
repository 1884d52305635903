#!/usr/bin/env node
// The `gli` command of an install from git.
import '../dist/cli/bin.js'
