package org.shearline.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shearline.api.calc.Calculation;
import org.shearline.api.calc.Element;
import org.shearline.api.input.InputException;
import org.shearline.api.input.Problem;
import org.shearline.api.report.SignOptions;
import org.shearline.api.spi.RenderRequest;
import org.shearline.api.spi.Renderer;
import org.shearline.report.doc.Block;
import org.shearline.report.file.OpenedPdf;
import org.shearline.report.ink.Repertoire;
import org.shearline.report.issue.Issue;
import org.shearline.report.issue.Issuing;
import org.shearline.report.issue.Manifest;
import org.shearline.report.layout.Paginator;
import org.shearline.report.pdf.PdfBook;
import org.shearline.report.sign.Signing;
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
    public boolean attaches() {
        return true;
    }

    @Override
    public Map<String, String> templates() {
        return Templates.builtIn();
    }

    @Override
    public void render(RenderRequest request, OutputStream out) throws IOException {
        byte[] pdf = pages(request, Issuing.of(request));
        Optional<SignOptions> signature = request.options().signature();
        out.write(signature.isPresent() ? Signing.sign(OpenedPdf.of("the report", pdf), signature.get()) : pdf);
    }

    /** The report before any signature. */
    static byte[] pages(RenderRequest request, Issue issue) {
        Calculation calculation = request.calculation();
        Selection selection = new Selection(calculation.elements(), issue.detail());
        List<Element> worked = selection.worked();
        int parts = worked.size() + 2;
        request.monitor().checkpoint(STAGE, 0, parts);

        Templates templates = request.templates().isEmpty() ? BuiltIn.TEMPLATES : new Templates(request.templates());
        Inserts inserts = new Inserts(calculation.notation());
        ReportView report = ReportView.of(request, issue, selection, inserts);
        Templates.Material material = new Templates.Material(report, inserts, issue);
        Repertoire repertoire = new Repertoire();
        String title = calculation.model().project().name().orElse("Structural calculations");
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        PdfBook book = new PdfBook(out, issue.paper(), title, report.program(), issue.date());
        Paginator pages = new Paginator(book, templates.furniture(material), repertoire, calculation.notation());

        List<Block> front = templates.front(material);
        requirePlaceForSeal(issue, front);
        front.forEach(pages::add);
        int done = 1;
        for (Element element : worked) {
            request.monitor().checkpoint(STAGE, done++, parts);
            inserts.briefly(() -> templates.element(material, selection.chapter(element, inserts)))
                    .forEach(pages::add);
        }
        request.monitor().checkpoint(STAGE, done, parts);
        templates.back(material).forEach(pages::add);
        pages.finish();
        repertoire.requireComplete();
        book.finish(request.snapshot()
                .map(snapshot -> Manifest.attachments(issue, snapshot, templates.replaced()))
                .orElse(List.of()));
        request.monitor().progress(STAGE, parts, parts);
        return out.toByteArray();
    }

    private static void requirePlaceForSeal(Issue issue, List<Block> front) {
        boolean needed = issue.seal().isPresent() || issue.signing() == Issue.Signing.FIELD;
        if (needed && front.stream().noneMatch(Block.Seal.class::isInstance)) {
            throw new InputException(Problem.of("has no place for the seal or the signature field; add <seal> to it")
                    .in("cover.ftlx"));
        }
    }
}
