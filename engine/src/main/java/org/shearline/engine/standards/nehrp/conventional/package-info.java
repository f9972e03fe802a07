/** The limits of conventional light-frame construction in NEHRP 2000, sections 12.5 to 12.8. */
package org.shearline.engine.standards.nehrp.conventional;
