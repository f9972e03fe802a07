package org.shearline.report.view;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.shearline.api.calc.Calculation;
import org.shearline.api.calc.Section;
import org.shearline.api.model.Firm;
import org.shearline.api.spi.RenderRequest;
import org.shearline.report.issue.Issue;
import org.shearline.report.issue.Issuing;

/**
 * All that templates know as {@code report}. The elements that are worked come to their template one at a time.
 *
 * @param program the program's name and version
 * @param detail the name of a {@link Detail}
 * @param paged whether the format has pages
 */
public record ReportView(
        ProjectView project,
        Status status,
        String program,
        String detail,
        Summary summary,
        List<Chapter> criteria,
        Tabulated tabulated,
        List<Chapter> schedules,
        Appendix appendix,
        boolean paged) {

    public static ReportView of(
            RenderRequest request, Issue issue, Selection selection, Inserts inserts, boolean paged) {
        Calculation calculation = request.calculation();
        Optional<Firm> firm = Issuing.firm(request);
        return new ReportView(
                ProjectView.of(calculation.model().project(), firm, issue.date(), inserts),
                Status.of(issue, firm),
                "Shearline " + issue.version(),
                selection.detail().name(),
                Summary.of(calculation, selection, inserts),
                chapters("criteria", calculation.criteria(), inserts),
                Tabulated.of(selection, inserts),
                chapters("schedule", calculation.schedules(), inserts),
                Appendix.of(calculation, selection, inserts),
                paged);
    }

    private static List<Chapter> chapters(String prefix, List<Section> sections, Inserts inserts) {
        // These are short, so several share a page, and one series of numbers.
        Entries entries = new Entries(inserts);
        return IntStream.range(0, sections.size())
                .mapToObj(i -> Chapter.of(prefix + "-" + (i + 1), sections.get(i), prefix, entries))
                .toList();
    }
}
