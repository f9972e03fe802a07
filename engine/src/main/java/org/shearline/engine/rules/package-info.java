/** What the mechanics ask of a standard, and the words that both sides share. */
package org.shearline.engine.rules;
