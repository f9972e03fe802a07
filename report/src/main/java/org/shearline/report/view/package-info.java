/** What templates read: a calculation sorted and grouped for printing, with its numbers already rounded. */
package org.shearline.report.view;
