package org.shearline.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.shearline.api.Shearline;
import org.shearline.api.input.InputException;
import org.shearline.api.spi.ProviderException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;

/** Runs a command, and turns whatever stops it into a message and an exit code. */
@Command(
        name = "shearline",
        description = "Designs wood-frame shear walls and writes their calculation reports.",
        synopsisSubcommandLabel = "COMMAND",
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:Every check that was made passes.",
            "1:A check fails, or a limit of the method is broken.",
            "2:The input cannot be used. Nothing is written.",
            "3:A fault in Shearline or a plugin."
        })
public final class Main {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    @Option(names = "--debug", scope = ScopeType.INHERIT, description = "Show the stack trace of a fault.")
    boolean debug;

    private final Terminal terminal;

    private Main(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Runs the command line and exits. */
    public static void main(String[] arguments) {
        Terminal terminal = new Terminal(
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                Terminal::askPassword,
                Optional.ofNullable(System.console()).isPresent());
        System.exit(run(Shearline::load, terminal, arguments));
    }

    static int run(Supplier<Shearline> shearline, Terminal terminal, String... arguments) {
        Main main = new Main(terminal);
        int code;
        try {
            code = main.commandLine(shearline, arguments).execute(arguments);
        } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError e) {
            // Left alone, the JVM would exit with 1, which means that a check fails.
            code = main.stopped(e);
        }
        if (!terminal.flush()) {
            terminal.error("shearline: the output could not be written");
            return Math.max(code, Exit.BAD_INPUT);
        }
        return code;
    }

    /** Reading a command's options is slow, so where the first word names a command the others are left out. */
    private List<Object> commands(Supplier<Shearline> shearline, String... typed) {
        List<Object> all = List.of(
                new ReportCommand(shearline, terminal),
                new CheckCommand(shearline, terminal),
                new DesignCommand(shearline, terminal),
                new SchedulesCommand(shearline, terminal),
                new CompareCommand(shearline, terminal),
                new WorkbookCommand(shearline, terminal),
                new SignCommand(shearline, terminal),
                new VerifyCommand(shearline, terminal),
                new DiffCommand(shearline, terminal),
                new TemplatesCommand(shearline, terminal),
                new InitCommand(terminal),
                new SchemaCommand(shearline, terminal));
        List<Object> named = all.stream()
                .filter(command -> typed.length > 0 && name(command).equals(typed[0]))
                .toList();
        return named.isEmpty() ? all : named;
    }

    private static String name(Object command) {
        return Objects.requireNonNull(command.getClass().getAnnotation(Command.class))
                .name();
    }

    private CommandLine commandLine(Supplier<Shearline> shearline, String... typed) {
        CommandLine line = new CommandLine(this);
        commands(shearline, typed).forEach(line::addSubcommand);
        line.registerConverter(LocalDate.class, Main::date)
                .registerConverter(Path.class, Main::path)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setOut(terminal.out())
                .setErr(terminal.err())
                .setParameterExceptionHandler((e, arguments) -> misused(e))
                .setExecutionExceptionHandler((e, command, parsed) -> stopped(e));
        line.getCommandSpec().version("shearline " + Shearline.version());
        return line;
    }

    private static LocalDate date(String text) {
        try {
            return LocalDate.parse(text);
        } catch (DateTimeParseException e) {
            throw new TypeConversionException("give a date such as 2026-03-14");
        }
    }

    private static Path path(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw new TypeConversionException(
                    "this system cannot use that file name; one with accents needs a UTF-8 locale, such as LC_ALL=C.UTF-8");
        }
    }

    private int misused(ParameterException e) {
        if (e instanceof CommandLine.UnmatchedArgumentException unmatched
                && unmatched.getUnmatched().stream().anyMatch(word -> word.matches("(?is)-(p|[\\w-]*pass.*)"))) {
            // The usual message would repeat the password into a log.
            terminal.error(
                    "shearline: a password is never an argument; type it at the prompt, or set " + Terminal.PASSWORD);
            return Exit.BAD_INPUT;
        }
        terminal.error("shearline: " + e.getMessage());
        CommandLine.UnmatchedArgumentException.printSuggestions(e, terminal.err());
        e.getCommandLine().usage(terminal.err());
        return Exit.BAD_INPUT;
    }

    private int stopped(Throwable cause) {
        if (cause instanceof InputException input) {
            input.problems().forEach(problem -> terminal.error(problem.toString()));
            if (debug) {
                input.printStackTrace(terminal.err());
            }
            return Exit.BAD_INPUT;
        }
        terminal.error("shearline: " + (cause instanceof ProviderException ? cause.getMessage() : cause.toString()));
        if (debug) {
            cause.printStackTrace(terminal.err());
        } else {
            terminal.error("This is a fault in Shearline or a plugin. Run it again with --debug to see where.");
        }
        return Exit.FAULT;
    }
}
