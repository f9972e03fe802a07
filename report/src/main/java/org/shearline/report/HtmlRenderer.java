package org.shearline.report;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.shearline.api.report.Style;
import org.shearline.api.spi.BookletRequest;
import org.shearline.api.spi.RenderRequest;
import org.shearline.api.spi.Renderer;
import org.shearline.report.html.WebPage;
import org.shearline.report.issue.Issuing;
import org.shearline.report.template.Templates;

/** Writes a calculation as one web page that fetches nothing. One instance serves any number of threads. */
public final class HtmlRenderer implements Renderer {
    /** For the service loader. */
    public HtmlRenderer() {}

    @Override
    public String id() {
        return "html";
    }

    @Override
    public Map<String, String> templates() {
        return Templates.builtIn();
    }

    @Override
    public void render(RenderRequest request, OutputStream out) throws IOException {
        Issuing.requireUnsealed(request.options(), "a web page");
        write(
                request.options().style() == Style.WORKED_EXAMPLE
                        ? TeachingManuscript.of(request, false)
                        : new ReportManuscript(request, Issuing.of(request), false),
                out);
    }

    @Override
    public void bind(BookletRequest request, OutputStream out) throws IOException {
        write(TeachingManuscript.of(request, false), out);
    }

    private static void write(Manuscript manuscript, OutputStream out) throws IOException {
        WebPage page =
                new WebPage(manuscript.imprint().title(), manuscript.imprint().program());
        manuscript.write(page::add);
        out.write(page.finish(manuscript.furniture().footer()).getBytes(StandardCharsets.UTF_8));
    }
}
