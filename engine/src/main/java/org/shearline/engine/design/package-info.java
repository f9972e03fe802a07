/** Chooses the assemblies and hold-downs that a model leaves open. */
package org.shearline.engine.design;
