package org.shearline.report;

import com.lowagie.text.ExceptionConverter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.shearline.api.calc.Calculation;
import org.shearline.api.calc.Element;
import org.shearline.api.report.Paper;
import org.shearline.api.spi.RenderRequest;
import org.shearline.api.spi.Renderer;
import org.shearline.api.units.UnitSystem;
import org.shearline.report.ink.Repertoire;
import org.shearline.report.layout.Paginator;
import org.shearline.report.pdf.PdfBook;
import org.shearline.report.template.Templates;
import org.shearline.report.view.Inserts;
import org.shearline.report.view.ReportView;
import org.shearline.report.view.Selection;

/** Writes a calculation as a PDF report. One instance serves any number of threads. */
public final class PdfRenderer implements Renderer {
    private static final String STAGE = "Writing the report";

    /** Apart, so that a host which only lists the renderers never loads FreeMarker. */
    private static final class BuiltIn {
        static final Templates TEMPLATES = new Templates(List.of());
    }

    /** For the service loader. */
    public PdfRenderer() {}

    @Override
    public String id() {
        return "pdf";
    }

    @Override
    public void render(RenderRequest request, OutputStream out) throws IOException {
        try {
            write(request, out);
        } catch (ExceptionConverter e) {
            if (e.getException() instanceof IOException cause) {
                throw cause;
            }
            throw e;
        }
    }

    private static void write(RenderRequest request, OutputStream out) {
        Calculation calculation = request.calculation();
        Selection selection =
                new Selection(calculation.elements(), request.options().detail());
        List<Element> worked = selection.worked();
        int parts = worked.size() + 2;
        request.monitor().checkpoint(STAGE, 0, parts);

        Templates templates = request.templates().isEmpty() ? BuiltIn.TEMPLATES : new Templates(request.templates());
        Inserts inserts = new Inserts(calculation.notation());
        ReportView report = ReportView.of(request, selection, inserts);
        Repertoire repertoire = new Repertoire();
        String title = calculation.model().project().name().orElse("Structural calculations");
        PdfBook book = new PdfBook(out, paper(request), title, report.program(), request.date());
        Paginator pages = new Paginator(book, templates.furniture(report, inserts), repertoire, calculation.notation());

        templates.front(report, inserts).forEach(pages::add);
        int done = 1;
        for (Element element : worked) {
            request.monitor().checkpoint(STAGE, done++, parts);
            inserts.briefly(() -> templates.element(report, selection.chapter(element, inserts), inserts))
                    .forEach(pages::add);
        }
        request.monitor().checkpoint(STAGE, done, parts);
        templates.back(report, inserts).forEach(pages::add);
        pages.finish();
        repertoire.requireComplete();
        book.finish();
        request.monitor().progress(STAGE, parts, parts);
    }

    private static Paper paper(RenderRequest request) {
        boolean metric = request.calculation().notation().system() == UnitSystem.SI;
        return request.options().paper().orElse(metric ? Paper.A4 : Paper.LETTER);
    }
}
