/** What a load standard hands to the mechanics of a building. */
package org.shearline.engine.loads;
