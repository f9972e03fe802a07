/** What templates write, as a typed tree that knows nothing of pages. */
package org.shearline.report.doc;
