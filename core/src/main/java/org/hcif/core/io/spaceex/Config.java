package org.hcif.core.io.spaceex;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hcif.core.diagnostic.Nearest;
import org.hcif.core.io.Limits;
import org.hcif.core.io.ModelFileException;
import org.hcif.core.io.ModelFileException.Reason;
import org.hcif.core.io.TextFiles;
import org.hcif.core.io.Warnings;

/** The settings of a {@code .cfg} file that describe the model. The others tune reachability analysis. */
final class Config {
    static final String SYSTEM = "system";
    static final String INITIALLY = "initially";
    static final String FORBIDDEN = "forbidden";
    static final String HORIZON = "time-horizon";
    static final String OUTPUTS = "output-variables";

    private static final List<String> KEYS = List.of(SYSTEM, INITIALLY, FORBIDDEN, HORIZON, OUTPUTS);
    private static final String QUOTES = "\"“”„";

    private final Map<String, Source> settings = new HashMap<>();
    private final String text;
    private int at;
    private int line = 1;

    private Config(String text) {
        this.text = text;
    }

    static Config read(byte[] bytes, Warnings warnings) throws ModelFileException {
        if (bytes.length > Limits.ALL_TEXT) {
            throw ModelFileException.pastLimit(Limits.ALL_TEXT, "bytes in a .cfg", 0, 0);
        }
        StringWriter text = new StringWriter();
        try (Reader reader = TextFiles.decode(bytes, null)) {
            reader.transferTo(text);
        } catch (IOException | ModelFileException failure) {
            throw new ModelFileException(Reason.UNREADABLE, ".cfg " + failure.getMessage());
        }
        Config config = new Config(
                text.toString().replace("\r\n", "\n").replace('\r', '\n').replace('\u00A0', ' ') + "\n");
        while (config.at < config.text.length()) {
            config.setting(warnings);
        }
        return config;
    }

    /** With empty text if the key is absent. */
    Source get(String key) {
        return settings.getOrDefault(key, new Source("", ".cfg, " + key));
    }

    private void setting(Warnings warnings) throws ModelFileException {
        String head = until("=#\n").strip();
        int first = line;
        if (text.charAt(at) != '=') {
            if (!head.isEmpty() && !isComment(head) && !head.matches("\\[.*]")) {
                throw malformed(first, "expected `key = value`; a value of several lines needs quotes round it");
            }
            endLine();
            return;
        }
        at++;
        String key = head.toLowerCase(Locale.ROOT).replaceAll("[_–−]", "-");
        if (isComment(head)) {
            endLine();
            return;
        }
        String value = value(key);
        if (!key.matches("[a-z][-a-z0-9. ]*") || (value.startsWith("=") && !KEYS.contains(key))) {
            throw malformed(first, "expected `key = value`; a value of several lines needs quotes round it");
        } else if (!KEYS.contains(key)) {
            Nearest.slipFor(key, KEYS)
                    .filter(near -> !key.startsWith("output-f"))
                    .ifPresent(near -> warnings.add(
                            ".cfg line " + first + ": `" + head + "` is ignored; did you mean `" + near + "`?"));
        } else if (settings.put(key, new Source(value, ".cfg line " + first + ", " + key)) != null) {
            throw malformed(first, "duplicate key: `" + key + "` is given twice");
        }
    }

    private static boolean isComment(String line) {
        return line.startsWith("//") || line.startsWith("%") || line.startsWith(";");
    }

    private String value(String key) throws ModelFileException {
        int first = line;
        String plain = until(QUOTES + "#\n").strip();
        if (!plain.isEmpty() || QUOTES.indexOf(text.charAt(at)) < 0) {
            String rest = until("#\n").strip();
            endLine();
            return (plain + rest).replaceFirst("(?s)^['‘](.*)['’]$", "$1");
        }
        at++;
        String quoted = until(QUOTES);
        if (at++ >= text.length() || !until("#\n").strip().matches(";?\\s*(//.*|%.*)?")) {
            throw malformed(first, "the quotes round the value of `" + key + "` do not match");
        }
        endLine();
        return quoted.strip();
    }

    private String until(String stops) {
        int start = at;
        while (at < text.length() && stops.indexOf(text.charAt(at)) < 0) {
            line += text.charAt(at++) == '\n' ? 1 : 0;
        }
        return text.substring(start, at);
    }

    private void endLine() {
        until("\n");
        at++;
        line++;
    }

    private static ModelFileException malformed(int line, String message) {
        return new ModelFileException(Reason.UNREADABLE, ".cfg line " + line + ": " + message);
    }
}
