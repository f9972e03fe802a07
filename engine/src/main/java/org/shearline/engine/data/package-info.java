/** Reads the design tables that ship as resources. */
package org.shearline.engine.data;
