#!/usr/bin/env node
const { main } = require('./load.js').loadCommand();

main(process.argv.slice(2), (specifier) => import(specifier)).then((status) => (process.exitCode = status));
