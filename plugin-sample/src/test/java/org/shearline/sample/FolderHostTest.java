package org.shearline.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shearline.api.Shearline;
import org.shearline.api.input.ModelSource;
import org.shearline.api.model.Model;
import org.shearline.api.report.Snapshot;
import org.shearline.api.spi.Monitor;

/** Here the engine is on the class path. The tests of the packaged jars load it from the folder. */
class FolderHostTest {
    private final ByteArrayOutputStream pdf = new ByteArrayOutputStream();

    @TempDir
    Path folder;

    /** Cancels once it has been told of so much progress. */
    private static final class Impatient implements Monitor {
        private final List<String> told = new ArrayList<>();
        private final int patience;

        Impatient(int patience) {
            this.patience = patience;
        }

        @Override
        public void progress(String stage, int done, int total) {
            told.add(stage + " " + done + "/" + total);
        }

        @Override
        public boolean isCancelled() {
            return told.size() >= patience;
        }
    }

    @Test
    void yamlJsonAndObjectsGiveTheSameResults() throws IOException {
        Shearline shearline = Shearline.load();
        ModelSource yaml = ModelSource.of("wall.yaml", Samples.wall());
        Model model = shearline.read(yaml);
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        shearline.write(model, "json", json);
        Snapshot expected = shearline.snapshot(shearline.calculate(model));

        try (FolderHost host = new FolderHost(folder)) {
            for (ModelSource text : List.of(yaml, ModelSource.of("wall.json", json.toString(StandardCharsets.UTF_8)))) {
                assertThat(shearline.snapshot(host.design(text, pdf, Monitor.NONE)))
                        .isEqualTo(expected);
            }
        }
    }

    @Test
    void cancellingAtAnyPointWritesNothing() throws IOException {
        ModelSource wall = ModelSource.of("wall.yaml", Samples.wall());
        try (FolderHost host = new FolderHost(folder)) {
            Impatient patient = new Impatient(Integer.MAX_VALUE);
            host.design(wall, OutputStream.nullOutputStream(), patient);
            assertThat(patient.told).contains("Calculating 0/1", "Calculating 1/1");
            assertThat(patient.told).last().asString().matches(".* (\\d+)/\\1");

            // The last word of progress comes when the work is done.
            for (int patience = 0; patience < patient.told.size() - 1; patience++) {
                Impatient monitor = new Impatient(patience);
                assertThatThrownBy(() -> host.design(wall, pdf, monitor)).isInstanceOf(CancellationException.class);
            }
        }
        assertThat(pdf.size()).isZero();
    }
}
