/**
 * What the engineer gives. Each class mirrors a part of the model file, and each accessor has the name of its key. The
 * classes are immutable and are made with builders, so that later releases can add to them.
 */
package org.shearline.api.model;
