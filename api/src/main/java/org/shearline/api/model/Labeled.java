package org.shearline.api.model;

/** A choice that a model file spells out. Later releases may add constants to any such enum. */
public interface Labeled {
    /** The spelling in a model file. */
    String label();
}
