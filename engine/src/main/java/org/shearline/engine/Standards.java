package org.shearline.engine;

import java.util.Optional;
import org.shearline.api.model.Basis;
import org.shearline.api.model.Method;
import org.shearline.api.model.Standard;
import org.shearline.engine.nehrp.Nehrp2000;
import org.shearline.engine.rules.WoodStandard;
import org.shearline.engine.sdpws.Sdpws2015;
import org.shearline.engine.sdpws.Sdpws2021;

/** The one place that knows which wood standards there are. */
final class Standards {
    private Standards() {}

    static WoodStandard of(Standard standard) {
        return switch (standard) {
            case SDPWS_2015 -> Sdpws2015.EDITION;
            case SDPWS_2021 -> Sdpws2021.EDITION;
            case NEHRP_2000 -> Nehrp2000.EDITION;
            // Its own calculator refuses walls. They are still looked over, so that every fault comes at once.
            case TI_809_04 -> Sdpws2021.EDITION;
        };
    }

    /** The model's method, or the standard's if it has only one. */
    static Optional<Method> method(Basis basis, WoodStandard standard) {
        return basis.method()
                .or(() -> standard.methods().size() == 1
                        ? Optional.of(standard.methods().get(0))
                        : Optional.empty());
    }
}
