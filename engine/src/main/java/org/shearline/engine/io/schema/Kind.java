package org.shearline.engine.io.schema;

import java.util.List;
import java.util.Optional;

/** A kind of value: how it is read, checked, written and described. */
interface Kind<V> {
    /** What would be right, such as "a length such as 16 ft". */
    String wanted();

    /** The value, or nothing once its fault has been reported. What is returned passes {@link #check}. */
    Optional<V> read(Node node, Place place);

    /** A valid value to hold the place of one that could not be read, so that the rest can still be checked. */
    V standIn();

    /** Reports what is out of range in a value that was built in Java. */
    void check(V value, Place place);

    Node write(V value);

    /** Its JSON Schema. */
    List<Node.Entry> describe();
}
