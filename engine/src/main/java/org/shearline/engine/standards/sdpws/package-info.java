/** SDPWS 2015 and 2021: the sheathing tables, and the rules for walls with their clause numbers. */
package org.shearline.engine.standards.sdpws;
