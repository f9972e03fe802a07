package org.shearline.report.view;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.shearline.api.calc.Element;
import org.shearline.api.calc.Verdict;
import org.shearline.api.report.Detail;

/** Which elements a report works in full. */
public final class Selection {
    private static final int MOST_WORKED_BY_DEFAULT = 6;

    private record Family(String kind, String group) {}

    private final List<Element> elements;
    private final Detail detail;
    private final Map<String, Integer> numbers = new HashMap<>();
    private final Set<String> worked = new HashSet<>();

    public Selection(List<Element> elements, Optional<Detail> asked) {
        this.elements = elements;
        detail = asked.orElse(elements.size() <= MOST_WORKED_BY_DEFAULT ? Detail.FULL : Detail.GOVERNING);
        Map<Family, Element> governing = new HashMap<>();
        for (Element element : elements) {
            numbers.put(element.id(), numbers.size() + 1);
            if (detail == Detail.FULL) {
                worked.add(element.id());
            } else if (detail == Detail.GOVERNING) {
                if (element.group().isEmpty() || element.verdict() == Verdict.FAIL) {
                    worked.add(element.id());
                }
                governing.merge(
                        new Family(element.kind(), element.group()),
                        element,
                        (first, next) -> highestRatio(next) > highestRatio(first) ? next : first);
            }
        }
        governing.values().forEach(element -> worked.add(element.id()));
    }

    /** The elements whose steps are printed. */
    public List<Element> worked() {
        return elements.stream().filter(this::works).toList();
    }

    /** An element's calculation, ready for its template. */
    public Chapter chapter(Element element, Inserts inserts) {
        return Chapter.of(anchor(element), element.section(), element.kind(), new Entries(inserts));
    }

    List<Element> tabulated() {
        return elements.stream().filter(element -> !works(element)).toList();
    }

    Detail detail() {
        return detail;
    }

    List<Element> elements() {
        return elements;
    }

    boolean works(Element element) {
        return worked.contains(element.id());
    }

    /** By number, because an element's own id may hold any character. */
    String anchor(Element element) {
        return "element-" + numbers.get(element.id());
    }

    private static double highestRatio(Element element) {
        return element.checks().stream()
                .mapToDouble(check -> check.ratio().orElse(-1.0))
                .max()
                .orElse(-1);
    }
}
