#!/usr/bin/env node
// Makes catalogue.schema.json from the model. Usage: npm run schema
import { writeFileSync } from 'node:fs';
import { catalogueJsonSchema } from '../dist/model/json-schema.js';

writeFileSync(
  new URL('catalogue.schema.json', import.meta.url),
  `${JSON.stringify(catalogueJsonSchema(), null, 2)}\n`,
);
