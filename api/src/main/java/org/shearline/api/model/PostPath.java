package org.shearline.api.model;

/**
 * How a wall carries a post from above that lands between its own posts.
 *
 * @since 1.1
 */
public enum PostPath implements Labeled {
    /** The sheathing takes the force to the posts at the ends. */
    THROUGH_SHEATHING("through-sheathing"),
    /** A post like the end posts, with a hold-down like theirs, takes it straight down. */
    ADDED_POST("added-post");

    private final String label;

    PostPath(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
