#!/usr/bin/env node
// The bundle of src/cli/main.ts, which starts sooner than its many modules.
import { main } from '../dist/command/main.js';

process.exitCode = await main(process.argv.slice(2));
