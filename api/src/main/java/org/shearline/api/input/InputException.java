package org.shearline.api.input;

import java.util.List;
import java.util.stream.Collectors;

/** The input cannot be used. It carries every fault that was found, and nothing has been written. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient List<Problem> problems;

    /** For one or more faults. */
    public InputException(List<Problem> problems) {
        super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
        this.problems = List.copyOf(problems);
    }

    /** For one fault. */
    public InputException(Problem problem) {
        this(List.of(problem));
    }

    /** The faults. */
    public List<Problem> problems() {
        return problems;
    }
}
