/**
 * Every key of a model, declared once. The tables in the {@code *Keys} classes drive reading, writing, range checks and
 * the JSON Schema, so a new key is one more line in the table of its subject and one more row in docs/model.md.
 */
package org.shearline.engine.io.schema;
