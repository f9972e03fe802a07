/** A building's shape, weights and story forces, which every load standard works with. */
package org.shearline.engine.standards.massing;
