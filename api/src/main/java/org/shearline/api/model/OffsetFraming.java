package org.shearline.api.model;

import com.google.auto.value.AutoValue;
import java.util.Optional;
import org.shearline.api.units.Quantity;

/** The floor joists that carry braced panels which are cantilevered or set back. */
@AutoValue
public abstract class OffsetFraming {
    OffsetFraming() {}

    /** Starts a new one. */
    public static Builder builder() {
        return new AutoValue_OffsetFraming.Builder();
    }

    /** Their nominal depth, such as 10 in for a 2x10. */
    public abstract Optional<Quantity> joistDepth();

    /** Their spacing. */
    public abstract Optional<Quantity> joistSpacing();

    /** The span behind a cantilever. */
    public abstract Optional<Quantity> backSpan();

    /** Whether they are doubled under the ends of braced panels. */
    public abstract Optional<Boolean> doubledJoists();

    /** Whether a continuous or tied rim joist joins a cantilever's ends. */
    public abstract Optional<Boolean> continuousRim();

    /** Whether they carry no more than the uniform load of one story of wall and a roof. */
    public abstract Optional<Boolean> uniformLoads();

    /** The longest header that bears on them; 0 ft for none. */
    public abstract Optional<Quantity> headerSpan();

    /** Starts a changed copy. */
    public abstract Builder toBuilder();

    /** Each method sets the property of the same name. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        public abstract Builder joistDepth(Quantity joistDepth);

        public abstract Builder joistSpacing(Quantity joistSpacing);

        public abstract Builder backSpan(Quantity backSpan);

        public abstract Builder doubledJoists(boolean doubledJoists);

        public abstract Builder continuousRim(boolean continuousRim);

        public abstract Builder uniformLoads(boolean uniformLoads);

        public abstract Builder headerSpan(Quantity headerSpan);

        public abstract OffsetFraming build();
    }
}
