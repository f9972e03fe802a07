package org.shearline.api.calc;

/**
 * Something in a section: a {@link Given}, {@link Step}, {@link Check}, {@link Note}, {@link Table}, {@link Figure} or
 * {@link Section}. Later releases may add kinds, so code that walks items must let unknown ones pass.
 */
public abstract class Item {
    Item() {}
}
