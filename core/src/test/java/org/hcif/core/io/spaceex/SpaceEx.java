package org.hcif.core.io.spaceex;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.hcif.core.io.Converted;
import org.hcif.core.io.ModelFileException;
import org.hcif.core.model.Model;

/** Writes small SpaceEx files. */
final class SpaceEx {
    private SpaceEx() {}

    static Converted<Model> read(String cfg, String... components) throws ModelFileException {
        return SpaceExImporter.read(file(components).getBytes(UTF_8), cfg.getBytes(UTF_8), "test");
    }

    static String file(String... components) {
        return "<?xml version=\"1.0\" encoding=\"iso-8859-1\"?>\n<sspaceex version=\"0.2\">\n"
                + String.join("", components) + "</sspaceex>\n";
    }

    static String cfg(String initially) {
        return "system = sys\ninitially = \"" + initially + "\"\n";
    }

    /** @param params names, each with any of the suffixes :const, :label and :local */
    static String component(String id, String params, String... parts) {
        StringBuilder out = new StringBuilder("<component id=\"" + id + "\">\n");
        for (String param : params.isEmpty() ? new String[0] : params.split(" ")) {
            out.append("<param name=\"%s\" type=\"%s\" local=\"%s\" dynamics=\"%s\"/>\n"
                    .formatted(
                            param.split(":")[0],
                            param.contains(":label") ? "label" : "real",
                            param.contains(":local"),
                            param.contains(":const") ? "const" : "any"));
        }
        return out + String.join("", parts) + "</component>\n";
    }

    static String location(String name, String invariant, String flow) {
        return "<location id=\"" + name + "\" name=\"" + name + "\">" + element("invariant", invariant)
                + element("flow", flow) + "</location>\n";
    }

    static String transition(String from, String to, String label, String guard, String assignment) {
        return "<transition source=\"" + from + "\" target=\"" + to + "\">" + element("label", label)
                + element("guard", guard) + element("assignment", assignment) + "</transition>\n";
    }

    static String asap(String transition) {
        return transition.replace("<transition", "<transition asap=\"true\"");
    }

    /** @param maps pairs key=value */
    static String bind(String component, String as, String maps) {
        return "<bind component=\"" + component + "\" as=\"" + as + "\">"
                + maps.replaceAll("(\\w+)=(\\S+)", "<map key=\"$1\">$2</map>") + "</bind>\n";
    }

    private static String element(String tag, String text) {
        return "<" + tag + ">" + text.replace("&", "&amp;").replace("<", "&lt;") + "</" + tag + ">";
    }
}
