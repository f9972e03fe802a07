/** Runs the FreeMarker templates and reads the markup that they write. */
package org.shearline.report.template;
