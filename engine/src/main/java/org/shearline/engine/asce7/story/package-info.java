/** What wind and earthquake share: a building's shape, and the tables and diagram of the forces on its levels. */
package org.shearline.engine.asce7.story;
