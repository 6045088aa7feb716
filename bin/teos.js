#!/usr/bin/env node
import { loadCommand } from './load.js';

process.exitCode = await loadCommand().main(process.argv.slice(2), (specifier) => import(specifier));
