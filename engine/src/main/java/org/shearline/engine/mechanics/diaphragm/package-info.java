/** The mechanics of one span of a diaphragm: a deep beam whose web is the sheathing and whose flanges are the chords. */
package org.shearline.engine.mechanics.diaphragm;
