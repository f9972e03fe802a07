/** Shares a building's loads among its walls, story by story, and follows the walls down their stacks. */
package org.shearline.engine.mechanics.building;
