package org.shearline.api.spi;

import com.google.auto.value.AutoValue;
import java.util.function.Function;
import org.shearline.api.input.ModelSource;
import org.shearline.api.report.ReportFile;
import org.shearline.api.report.VerifyOptions;

/** What a {@link Notary} verifies with. */
@AutoValue
public abstract class VerifyRequest {
    VerifyRequest() {}

    /** A request to verify one report. */
    public static VerifyRequest of(
            ReportFile report, VerifyOptions options, Function<ModelSource, RenderRequest> recalculation) {
        return new AutoValue_VerifyRequest(report, options, recalculation);
    }

    /** What is to be verified. */
    public abstract ReportFile report();

    /** The host's choices. */
    public abstract VerifyOptions options();

    /** Calculates a model, and gives the request that would report it with every default. */
    public abstract Function<ModelSource, RenderRequest> recalculation();
}
