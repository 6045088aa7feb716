import { ITEM, META } from './schema.js';
import type { AnyShape } from './shape.js';

type Schema = Record<string, unknown>;

function schemaOf(shape: AnyShape, definitions: Schema): Schema {
  switch (shape.kind) {
    case 'text':
      return shape.choices ? { enum: shape.choices } : { type: 'string' };
    case 'integer':
      return shape.minimum < 0 ? { type: 'integer' } : { type: 'integer', minimum: shape.minimum };
    case 'flag':
      return { type: 'boolean' };
    case 'list':
      return { type: 'array', items: schemaOf(shape.of, definitions) };
    case 'object':
      definitions[shape.name] ??= {
        type: 'object',
        properties: Object.fromEntries(
          [...shape.keys].map(([key, each]) => [key, schemaOf(each, definitions)]),
        ),
        ...(shape.required.length > 0 && { required: shape.required }),
      };
      return { $ref: `#/definitions/${shape.name}` };
  }
}

/** The JSON Schema of a catalogue as it is written today, which ships in mappings/. */
export function catalogueJsonSchema(): Schema {
  const definitions: Schema = {};
  const oneTitle = ['authorizedTitle', 'nonAuthorizedTitle'].map((key) => ({
    type: 'object',
    required: [key],
  }));
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: "A composer's work catalogue",
    type: 'object',
    properties: {
      meta: schemaOf(META, definitions),
      items: { type: 'array', items: { allOf: [schemaOf(ITEM, definitions), { oneOf: oneTitle }] } },
    },
    required: ['meta', 'items'],
    definitions,
  };
}
