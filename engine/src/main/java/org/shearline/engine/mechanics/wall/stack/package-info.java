/** Overturning, and the forces that one story hands to the next. */
package org.shearline.engine.mechanics.wall.stack;
