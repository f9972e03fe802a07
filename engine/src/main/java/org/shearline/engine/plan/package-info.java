/** Geometry in plan, in meters. */
package org.shearline.engine.plan;
