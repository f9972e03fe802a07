/** Reads the design tables that ship as resources, and sets the tables that a calculation prints. */
package org.shearline.engine.rules.tables;
