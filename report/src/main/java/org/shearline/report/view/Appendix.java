package org.shearline.report.view;

import freemarker.core.TemplateXMLOutputModel;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.shearline.api.calc.Calculation;
import org.shearline.api.calc.Confidence;
import org.shearline.api.calc.Given;
import org.shearline.api.calc.Reference;

/** The lists at the end of a report. */
public record Appendix(
        List<Source> references, List<Definition> symbols, List<Entry.Value> overrides, List<Doubt> toConfirm) {
    /** A publication that is cited. */
    public record Source(String name, String citation) {}

    /** A symbol and what it stands for. */
    public record Definition(TemplateXMLOutputModel symbol, List<String> meanings) {}

    /** A rule or value that the engineer must confirm. The confidence is the name of a {@link Confidence}. */
    public record Doubt(Citation source, String confidence, String doubt) {}

    static Appendix of(Calculation calculation, Selection selection, Inserts inserts) {
        List<Reference> references = calculation.references();
        return new Appendix(
                references.stream()
                        .flatMap(reference -> reference.publication().stream())
                        .map(publication -> new Source(publication.shortName(), publication.citation()))
                        .distinct()
                        .sorted(Comparator.comparing(Source::name))
                        .toList(),
                Glossary.of(calculation, selection, inserts),
                calculation.all(Given.class).stream()
                        .filter(given -> given.origin() == Given.Origin.OVERRIDE)
                        .map(given -> Entries.value(given, inserts))
                        .toList(),
                doubts(calculation.toConfirm()));
    }

    /** One for each reference, however many things there are to confirm about it. */
    static List<Doubt> doubts(List<Reference> toConfirm) {
        Map<String, List<Reference>> alike = toConfirm.stream()
                .collect(Collectors.groupingBy(Reference::toString, LinkedHashMap::new, Collectors.toList()));
        return alike.values().stream()
                .map(references -> new Doubt(
                        Citation.of(references.get(0)),
                        (references.stream().anyMatch(each -> each.confidence() == Confidence.UNCONFIRMED)
                                        ? Confidence.UNCONFIRMED
                                        : references.get(0).confidence())
                                .name(),
                        references.stream().map(Reference::doubt).distinct().collect(Collectors.joining(" "))))
                .toList();
    }
}
