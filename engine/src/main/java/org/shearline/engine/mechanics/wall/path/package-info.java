/** The load path out of a wall: posts, hold-downs, plate fasteners, straps and the collector. */
package org.shearline.engine.mechanics.wall.path;
