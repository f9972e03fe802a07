/** The choices that a host makes about a report. */
package org.shearline.api.report;
