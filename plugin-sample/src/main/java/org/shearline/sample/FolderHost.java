package org.shearline.sample;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.shearline.api.Shearline;
import org.shearline.api.calc.Calculation;
import org.shearline.api.calc.Check;
import org.shearline.api.calc.Element;
import org.shearline.api.input.ModelSource;
import org.shearline.api.report.ReportOptions;
import org.shearline.api.spi.Monitor;
import org.shearline.api.spi.ProviderException;

/**
 * Loads Shearline and any plugins from a folder of jars, as a CAD program does. Only the API is on the host's own class
 * path.
 */
public final class FolderHost implements Closeable {
    private final URLClassLoader loader;
    private final Shearline shearline;

    /** The folder holds the plugin jar, and the jars of any firm's plugins. */
    public FolderHost(Path folder) throws IOException {
        List<URL> jars = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.jar")) {
            for (Path file : files) {
                jars.add(file.toUri().toURL());
            }
        }
        // The parent supplies the API, so that both sides mean the same classes by it.
        loader = new URLClassLoader(jars.toArray(URL[]::new), Shearline.class.getClassLoader());
        try {
            shearline = Shearline.load(loader);
        } catch (ProviderException e) {
            loader.close();
            throw e;
        }
    }

    /** Takes the folder of jars, a YAML or JSON model, the PDF to write, and the seconds after which to cancel. */
    public static void main(String[] arguments) throws IOException {
        if (arguments.length != 4) {
            System.err.println("Give: FOLDER MODEL PDF SECONDS");
            return;
        }
        ModelSource model = ModelSource.of(Path.of(arguments[1]));
        Monitor monitor = new ConsoleMonitor(Duration.ofSeconds(Long.parseLong(arguments[3])));
        try (FolderHost host = new FolderHost(Path.of(arguments[0]))) {
            ByteArrayOutputStream pdf = new ByteArrayOutputStream();
            Calculation calculation = host.design(model, pdf, monitor);
            Files.write(Path.of(arguments[2]), pdf.toByteArray());
            for (Element element : calculation.elements()) {
                String governing = element.governing().map(Check::title).orElse("no check");
                System.out.println(element.id() + ": " + element.verdict() + " (" + governing + ")");
            }
        } catch (CancellationException e) {
            System.out.println(e.getMessage());
        }
    }

    /**
     * Calculates a model and writes its report.
     *
     * @throws CancellationException if the monitor cancels; nothing has then been written
     */
    public Calculation design(ModelSource model, OutputStream pdf, Monitor monitor) throws IOException {
        Calculation calculation = shearline.calculate(model, monitor);
        shearline.report(calculation, ReportOptions.defaults(), pdf, monitor);
        return calculation;
    }

    /** Releases the jars. Be done with the calculations first, since they may still load classes. */
    @Override
    public void close() throws IOException {
        loader.close();
    }
}
