/** The statics of a deck in one load case: where its load lies, what its bays hand on, and what its runs collect. */
package org.shearline.engine.mechanics.deck;
