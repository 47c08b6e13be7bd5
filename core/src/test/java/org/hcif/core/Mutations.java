package org.hcif.core;

import java.util.List;
import java.util.Random;

/** Seeded damage to text, for the fuzz tests of the parser and the readers. */
public final class Mutations {
    private Mutations() {}

    /** One to four deletions, insertions of a piece, copies of a stretch, or cuts. */
    public static String of(String text, List<String> pieces, Random random) {
        StringBuilder mutant = new StringBuilder(text);
        for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
            int at = random.nextInt(mutant.length() + 1);
            int end = Math.min(mutant.length(), at + 1 + random.nextInt(random.nextBoolean() ? 3 : 30));
            String piece = pieces.get(random.nextInt(pieces.size()));
            switch (random.nextInt(12)) {
                case 0, 1, 2 -> mutant.delete(at, end);
                case 3, 4, 5 -> mutant.insert(at, piece);
                case 6, 7 -> mutant.replace(at, end, piece);
                case 8, 9 -> mutant.insert(random.nextInt(mutant.length() + 1), mutant.substring(at, end));
                case 10 -> mutant.insert(at, (char) random.nextInt(Character.MAX_VALUE));
                default -> mutant.setLength(at);
            }
        }
        return mutant.toString();
    }
}
