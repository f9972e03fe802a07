package org.shearline.engine.format;

import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLGenerator;
import com.fasterxml.jackson.dataformat.yaml.util.StringQuotingChecker;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.shearline.api.input.ModelSource;
import org.shearline.api.input.Problem;
import org.shearline.api.model.Model;
import org.shearline.api.report.Profile;
import org.shearline.api.spi.ModelFormat;

/** Models in YAML, which is any source that is not JSON. */
public final class YamlFormat implements ModelFormat {
    /** Text that every YAML reader takes as text: words, or a number and its unit. All else is quoted. */
    private static final Pattern PLAIN = Pattern.compile("(?:-?[\\d.]+ )?[A-Za-z][\\w ./-]{0,60}(?<! )");

    /** For the service loader. */
    public YamlFormat() {}

    @Override
    public String id() {
        return "yaml";
    }

    @Override
    public boolean reads(ModelSource source) {
        return !JsonFormat.isJson(source);
    }

    @Override
    public Model read(ModelSource source) {
        return ModelFiles.read(source, YamlTree::parse);
    }

    @Override
    public Profile readProfile(ModelSource source) {
        return Profiles.read(source, YamlTree::parse);
    }

    @Override
    public void write(Model model, OutputStream out) throws IOException {
        YAMLFactory factory = YAMLFactory.builder()
                .disable(YAMLGenerator.Feature.WRITE_DOC_START_MARKER)
                .enable(YAMLGenerator.Feature.INDENT_ARRAYS_WITH_INDICATOR)
                .stringQuotingChecker(new KeyQuoting())
                .build();
        StringWriter whole = new StringWriter();
        try (YAMLGenerator yaml = factory.createGenerator(whole)) {
            ModelFiles.write(ModelFiles.nodes(model), yaml, text -> {
                yaml.configure(
                        YAMLGenerator.Feature.MINIMIZE_QUOTES,
                        PLAIN.matcher(text).matches());
                yaml.writeString(text);
            });
        }
        out.write(whole.toString().getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public Optional<String> jsonSchema() {
        return Optional.of(ModelFiles.jsonSchema());
    }

    @Override
    public List<Problem> locate(ModelSource source, List<Problem> problems) {
        return ModelFiles.locate(source, YamlTree::parse, problems);
    }

    /** The names of assemblies are keys, and may be any text. */
    private static final class KeyQuoting extends StringQuotingChecker.Default {
        private static final long serialVersionUID = 1;

        @Override
        public boolean needToQuoteName(String name) {
            return !PLAIN.matcher(name).matches() || super.needToQuoteName(name);
        }
    }
}
