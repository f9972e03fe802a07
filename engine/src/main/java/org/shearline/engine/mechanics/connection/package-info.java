/** Nailed and bolted joints in single shear. */
package org.shearline.engine.mechanics.connection;
