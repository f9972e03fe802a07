package org.shearline.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shearline.api.report.SignOptions;
import org.shearline.api.report.Style;
import org.shearline.api.spi.BookletRequest;
import org.shearline.api.spi.RenderRequest;
import org.shearline.api.spi.Renderer;
import org.shearline.report.file.OpenedPdf;
import org.shearline.report.ink.Repertoire;
import org.shearline.report.issue.Issue;
import org.shearline.report.issue.Issuing;
import org.shearline.report.layout.Paginator;
import org.shearline.report.pdf.PdfBook;
import org.shearline.report.sign.SealName;
import org.shearline.report.sign.Signing;
import org.shearline.report.template.Templates;

/** Writes a calculation as a PDF report. One instance serves any number of threads. */
public final class PdfRenderer implements Renderer {
    /** For the service loader. */
    public PdfRenderer() {}

    @Override
    public String id() {
        return "pdf";
    }

    @Override
    public boolean attaches() {
        return true;
    }

    @Override
    public Map<String, String> templates() {
        return Templates.builtIn();
    }

    @Override
    public void prepare() {
        Templates.prepare();
        PdfBook.prepare();
    }

    @Override
    public void render(RenderRequest request, OutputStream out) throws IOException {
        if (request.options().style() == Style.WORKED_EXAMPLE) {
            print(TeachingManuscript.of(request, true), out);
            return;
        }
        Issue issue = Issuing.of(request);
        Optional<SignOptions> signature = request.options().signature();
        if (signature.isEmpty()) {
            print(new ReportManuscript(request, issue, true), out);
            return;
        }
        out.write(Signing.sign(OpenedPdf.of("the report", pages(request, issue)), signature.get()));
        if (issue.seal().isPresent()) {
            SealName.warn(issue.engineer(), List.of(), signature.get());
        }
    }

    @Override
    public void bind(BookletRequest request, OutputStream out) throws IOException {
        print(TeachingManuscript.of(request, true), out);
    }

    /** The report before any signature. */
    static byte[] pages(RenderRequest request, Issue issue) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        print(new ReportManuscript(request, issue, true), out);
        return out.toByteArray();
    }

    private static void print(Manuscript manuscript, OutputStream out) {
        Manuscript.Imprint imprint = manuscript.imprint();
        Repertoire repertoire = new Repertoire();
        PdfBook book = new PdfBook(out, imprint.paper(), imprint.title(), imprint.program(), imprint.date());
        Paginator pages = new Paginator(book, manuscript.furniture(), repertoire);
        manuscript.write(pages::add);
        pages.finish();
        repertoire.requireComplete();
        book.finish(manuscript.attachments());
    }
}
