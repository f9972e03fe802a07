/** Reads lists of a model from CSV as spreadsheets save it, and writes schedules for them to open. */
package org.shearline.engine.io.spreadsheet;
