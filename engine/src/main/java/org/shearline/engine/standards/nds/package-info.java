/** NDS 2018: lumber values, posts and dowel fasteners. */
package org.shearline.engine.standards.nds;
