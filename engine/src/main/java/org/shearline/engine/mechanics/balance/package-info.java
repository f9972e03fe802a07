/** The located forces that an analysis ends in, and the auditor that sums them. It knows nothing of the analysis. */
package org.shearline.engine.mechanics.balance;
