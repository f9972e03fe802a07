/** How a report is issued: its date, seal and marking, and the record of them that it carries. */
package org.shearline.report.issue;
