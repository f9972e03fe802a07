package org.shearline.report.view;

import freemarker.core.TemplateXMLOutputModel;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.shearline.api.calc.Text;
import org.shearline.api.model.Firm;
import org.shearline.api.model.Project;

/** What the cover and the title block say. What the model does not give is empty; an address is its lines. */
public record ProjectView(
        String name,
        String number,
        List<String> address,
        String client,
        String firm,
        List<String> firmAddress,
        String designer,
        String checker,
        String date,
        String revision,
        List<Row> revisions,
        List<TemplateXMLOutputModel> narrative) {

    /** A row of the revision table. */
    public record Row(String id, String date, String description, String by) {}

    static ProjectView of(Project project, Optional<Firm> firm, LocalDate date, Inserts inserts) {
        List<Row> revisions = project.revisions().stream()
                .map(row -> new Row(
                        row.id(),
                        row.date().toString(),
                        row.description(),
                        row.by().orElse("")))
                .toList();
        return new ProjectView(
                project.name().orElse(""),
                project.number().orElse(""),
                lines(project.address()),
                project.client().orElse(""),
                firm.map(Firm::name).orElse(""),
                lines(firm.flatMap(Firm::address)),
                project.designer().orElse(""),
                project.checker().orElse(""),
                date.toString(),
                project.revision()
                        .orElse(
                                revisions.isEmpty()
                                        ? ""
                                        : revisions.get(revisions.size() - 1).id()),
                revisions,
                inserts.paragraphs(Text.plain(project.narrative().orElse(""))));
    }

    private static List<String> lines(Optional<String> text) {
        return text.orElse("").lines().filter(line -> !line.isBlank()).toList();
    }
}
