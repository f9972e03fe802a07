package org.shearline.api.model;

import com.google.auto.value.AutoValue;

/** A nail or bolt in single shear between two members. */
@AutoValue
public abstract class Connection {
    Connection() {}

    /** Starts a new one. */
    public static Builder builder() {
        return new AutoValue_Connection.Builder().toeNail(false).endGrain(false);
    }

    /** The connection's mark. */
    public abstract String id();

    /** The nail or bolt. */
    public abstract Dowel fastener();

    /** The member under the head. */
    public abstract Member side();

    /** The member that holds the point. */
    public abstract Member main();

    /** Whether the nail is toe-nailed. The thicknesses are then its bearing lengths in each member. */
    public abstract boolean toeNail();

    /** Whether the nail's point is in end grain. */
    public abstract boolean endGrain();

    /** Starts a changed copy. */
    public abstract Builder toBuilder();

    /** Each method sets the property of the same name. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        public abstract Builder id(String id);

        public abstract Builder fastener(Dowel fastener);

        public abstract Builder side(Member side);

        public abstract Builder main(Member main);

        public abstract Builder toeNail(boolean toeNail);

        public abstract Builder endGrain(boolean endGrain);

        public abstract Connection build();
    }
}
