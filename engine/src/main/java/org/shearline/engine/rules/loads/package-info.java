/** What the calculator asks of a load standard, and what that hands to the mechanics of a building. */
package org.shearline.engine.rules.loads;
