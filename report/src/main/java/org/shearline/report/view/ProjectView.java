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
        List<TemplateXMLOutputModel> narrative) {

    static ProjectView of(Project project, LocalDate date, Inserts inserts) {
        return new ProjectView(
                project.name().orElse(""),
                project.number().orElse(""),
                lines(project.address()),
                project.client().orElse(""),
                project.firm().map(Firm::name).orElse(""),
                lines(project.firm().flatMap(Firm::address)),
                project.designer().orElse(""),
                project.checker().orElse(""),
                date.toString(),
                project.revision().orElse(""),
                inserts.paragraphs(Text.plain(project.narrative().orElse(""))));
    }

    private static List<String> lines(Optional<String> text) {
        return text.orElse("").lines().filter(line -> !line.isBlank()).toList();
    }
}
