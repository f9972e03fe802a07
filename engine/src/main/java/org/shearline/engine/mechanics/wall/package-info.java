/** Designs shear walls: each in turn, from the top of its stack down. */
package org.shearline.engine.mechanics.wall;
