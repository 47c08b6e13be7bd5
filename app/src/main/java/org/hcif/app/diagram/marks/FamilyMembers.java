package org.hcif.app.diagram.marks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.hcif.core.model.Element;
import org.hcif.core.model.Instance;
import org.hcif.core.model.Model;
import org.hcif.core.model.Path;
import org.hcif.core.semantics.network.LocationNode;

/**
 * Which members of a family are in one drawn location.
 *
 * @param indices for each member in order, its index in every family around the location, outermost first
 */
public record FamilyMembers(List<List<Long>> indices) {
    public FamilyMembers {
        indices = List.copyOf(indices);
    }

    /** The members in each drawn location, for those active locations that lie in a family. */
    static Map<Element.LocationRef, FamilyMembers> of(Model document, List<LocationNode> active) {
        if (document.definitions().templates().isEmpty()) {
            return Map.of();
        }
        Map<Path, List<Instance>> around = new HashMap<>();
        Map<Element.LocationRef, List<List<Long>>> found = new HashMap<>();
        for (LocationNode location : active) {
            List<Instance> instances =
                    around.computeIfAbsent(location.ref().automaton(), path -> instancesAround(document, path));
            List<Long> member = indices(location.automaton().name(), instances);
            if (!member.isEmpty()) {
                found.computeIfAbsent(location.ref(), unused -> new ArrayList<>())
                        .add(member);
            }
        }
        Map<Element.LocationRef, FamilyMembers> members = new HashMap<>();
        found.forEach((location, all) -> {
            all.sort(FamilyMembers::compare);
            members.put(location, new FamilyMembers(all));
        });
        return members;
    }

    private static int compare(List<Long> one, List<Long> other) {
        return Arrays.compare(one.toArray(Long[]::new), other.toArray(Long[]::new));
    }

    private static List<Instance> instancesAround(Model document, Path path) {
        List<Instance> instances = new ArrayList<>();
        for (Path at = path; at.length() > 0; at = at.parent()) {
            document.findInstance(at.parent()).ifPresent(instance -> instances.add(0, instance));
        }
        return instances;
    }

    /** A full name begins with those of the instances around it, as in {@code Row[1].Cell[2].Inner}. */
    private static List<Long> indices(String fullName, List<Instance> instances) {
        List<Long> indices = new ArrayList<>(1);
        int at = 0;
        for (Instance instance : instances) {
            at += instance.name().length();
            if (instance.isFamily()) {
                int end = fullName.indexOf(']', at);
                indices.add(Long.valueOf(fullName.substring(at + 1, end)));
                at = end + 1;
            }
            at++;
        }
        return indices;
    }

    /**
     * Such as {@code 1, 4–7}, or {@code [2][4–7]} in a family of families. What does not fit is left off the end, and
     * the number of all members is given instead.
     */
    String text(Predicate<String> fits) {
        List<String> runs = runs();
        String text = String.join(", ", runs);
        if (fits.test(text)) {
            return text;
        }
        String rest = "… (" + indices.size() + " in all)";
        String shown = "";
        for (int i = 0; i < runs.size() && fits.test(shown + runs.get(i) + ", " + rest); i++) {
            shown = shown.concat(runs.get(i) + ", ");
        }
        return shown + rest;
    }

    private List<String> runs() {
        List<String> runs = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= indices.size(); end++) {
            if (end == indices.size() || !follows(indices.get(end), indices.get(end - 1))) {
                List<Long> first = indices.get(start);
                String run = last(first) + (end - start == 1 ? "" : "–" + last(indices.get(end - 1)));
                String outer =
                        outer(first).stream().map(index -> "[" + index + "]").collect(Collectors.joining());
                runs.add(outer.isEmpty() ? run : outer + "[" + run + "]");
                start = end;
            }
        }
        return runs;
    }

    private static boolean follows(List<Long> member, List<Long> before) {
        return last(member) == last(before) + 1 && outer(member).equals(outer(before));
    }

    private static long last(List<Long> member) {
        return member.get(member.size() - 1);
    }

    private static List<Long> outer(List<Long> member) {
        return member.subList(0, member.size() - 1);
    }
}
