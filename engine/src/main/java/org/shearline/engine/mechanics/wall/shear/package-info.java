/** How a wall carries its shear and how far it deflects, by each of the three methods. */
package org.shearline.engine.mechanics.wall.shear;
