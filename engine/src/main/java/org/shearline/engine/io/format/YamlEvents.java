package org.shearline.engine.io.format;

import com.fasterxml.jackson.core.io.IOContext;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.events.Event;

/** Jackson's YAML parser, with the event behind each token: tokens alone lose quoting and the anchors of values. */
final class YamlEvents extends YAMLParser {
    private static final Factory FACTORY = new Factory();

    private YamlEvents(IOContext context, int features, LoaderOptions options, Reader text) {
        super(context, features, 0, options, null, text);
    }

    static YamlEvents of(String text) throws IOException {
        return (YamlEvents) FACTORY.createParser(new StringReader(text));
    }

    Event event() {
        return _lastEvent;
    }

    private static final class Factory extends YAMLFactory {
        private static final long serialVersionUID = 1;

        @Override
        protected YAMLParser _createParser(Reader text, IOContext context) {
            LoaderOptions options = new LoaderOptions();
            // ModelSource limits the size.
            options.setCodePointLimit(Integer.MAX_VALUE);
            return new YamlEvents(context, _parserFeatures, options, text);
        }
    }
}
