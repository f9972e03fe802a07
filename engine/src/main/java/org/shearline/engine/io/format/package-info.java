/** Models as YAML and JSON files. */
package org.shearline.engine.io.format;
