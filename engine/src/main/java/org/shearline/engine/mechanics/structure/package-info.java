/** The bodies that a building's forces pass through. They are found from the model's geometry, with no loads. */
package org.shearline.engine.mechanics.structure;
